using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Sites;

namespace Seismic.Core.Checks;

/// <param name="Weight">ρ.</param>
internal sealed record SurveyedMechanism(
    int Number,
    double Weight,
    IReadOnlyList<int> Vulnerabilities,
    IReadOnlyList<int> Protections,
    int? Damage
);

/// <summary>A `church` check once it has been read.</summary>
/// <param name="Mechanisms">Those that can form.</param>
internal sealed record ChurchFile(double ConfidenceFactor, IReadOnlyList<SurveyedMechanism> Mechanisms)
{
    private const int MechanismCount = 28,
        MostGrades = 20;

    public static ChurchFile? Read(ChurchCheck input, Fields church)
    {
        SiteRequest.ReadFrom(church);
        double confidenceFactor = HeritageConfidence.Read(church);
        List<SurveyedMechanism> mechanisms = [];
        foreach (
            (ChurchMechanism given, Fields fields) in church.Each<ChurchMechanism>("mechanisms", 1, MechanismCount)
        )
        {
            int number = fields.Count("number", 1, MechanismCount) ?? 0;
            if (number > 0 && mechanisms.Any(other => other.Number == number))
            {
                fields.Problem(
                    "number",
                    Words.Of("check.mechanism_given_twice", $"mechanism {number} is given twice.")
                );
            }

            double weight = ReadWeight(fields, number);
            if (weight > 0 && !given.HasDamageGrade && input.Mechanisms.Any(other => other.HasDamageGrade))
            {
                fields.Problem(
                    "damage_grade",
                    Words.Of(
                        "check.damage_grade_required",
                        "is required, since another mechanism has one; write 0 for no damage."
                    )
                );
            }

            mechanisms.Add(
                new SurveyedMechanism(
                    number,
                    weight,
                    ReadGrades(fields, "vulnerability_grades", given.VulnerabilityGrades),
                    ReadGrades(fields, "protection_grades", given.ProtectionGrades),
                    given.HasDamageGrade ? fields.Count("damage_grade", 0, 5) : null
                )
            );
        }

        if (mechanisms.Count > 0 && mechanisms.All(mechanism => mechanism.Weight == 0))
        {
            church.Problem(
                "mechanisms",
                Words.Of("check.no_weighted_mechanism", "at least one mechanism needs a weight above 0.")
            );
        }

        return church.IfSound(
            new ChurchFile(
                confidenceFactor,
                [.. mechanisms.Where(mechanism => mechanism.Weight > 0).OrderBy(mechanism => mechanism.Number)]
            )
        );
    }

    private static double ReadWeight(Fields mechanism, int number)
    {
        Bounds usual = number switch
        {
            4 or 15 => new(0.5, 0.5),
            (>= 10 and <= 12) or 18 or 20 or (>= 22 and <= 26) => new(0.5, 1),
            _ => new(1, 1),
        };
        double weight = mechanism.Has("weight")
            ? mechanism.Number("weight", Bounds.Share)
            : mechanism.Option("weight", Bounds.Share, usual.Max);
        if (weight is > 0 and < 0.5)
        {
            mechanism.Problem(
                "weight",
                Words.Of("check.mechanism_weight_range", "is from 0.5 to 1, or 0 for a mechanism that cannot form.")
            );
        }
        else if (weight > 0 && !usual.Contains(weight))
        {
            mechanism.Findings.Warn(
                "church-weight",
                Words.Of(
                    "check.mechanism_weight_directive_recalled",
                    $"Mechanism {number} has the weight {weight}; the 2011 directive is recalled as giving it "
                        + $"{usual.Max}, which no source confirms."
                )
            );
        }

        return weight;
    }

    private static int[] ReadGrades(Fields mechanism, string name, IList<int> grades)
    {
        if (mechanism.HasLength(name, 0, MostGrades) && grades.Any(grade => grade is < 0 or > 3))
        {
            mechanism.Problem(
                name,
                Words.Of("check.grade_range", "each grade is from 0 to 3: list them one by one, not their sum.")
            );
        }

        return [.. grades];
    }
}
