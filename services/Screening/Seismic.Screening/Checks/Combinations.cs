using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Screening.Checks;

/// <summary>
/// The combinations of NTC 2.5.3 on one effect. Each is taken in both senses, and an action that helps gets its
/// favourable factor.
/// </summary>
internal sealed class Combinations(CalculationSheet sheet, CombinationsInput input, double altitude)
{
    private const int Highest = 1;
    private const int Lowest = -1;

    private readonly List<Variable> _variables =
    [
        .. input.Variables.Select(
            (action, index) => new Variable(index + 1, action.Effect, CombinationFactors.Of(action.Category, altitude))
        ),
    ];

    public void Write()
    {
        foreach (Variable variable in _variables)
        {
            sheet.Put(
                $"q{variable.Number}/accompanying_factor",
                "γQ ψ0",
                LoadCombination.Ultimate.Accompanying(variable.Factors),
                "",
                Words.Of("load.accompanying_factor", $"Factor of Q{variable.Number} when it does not lead"),
                CombinationFactors.Source
            );
        }

        AddExtremes(
            "ultimate",
            Words.Of("load.ultimate_combination", "Ultimate combination"),
            LoadCombination.Ultimate
        );
        AddExtremes(
            "characteristic",
            Words.Of("load.characteristic_combination", "Characteristic combination"),
            LoadCombination.Characteristic
        );
        AddExtremes(
            "frequent",
            Words.Of("load.frequent_combination", "Frequent combination"),
            LoadCombination.Frequent
        );
        AddExtremes(
            "quasi_permanent",
            Words.Of("load.quasi_permanent_combination", "Quasi-permanent combination"),
            LoadCombination.QuasiPermanent
        );
        if (input.Seismic is { } seismic)
        {
            AddSeismic(seismic);
        }
    }

    private static double Sum(List<Term> terms) => terms.Sum(term => term.Factor * term.Effect);

    // Each component in full with a share of the others, with every choice of signs.
    private static IEnumerable<List<Term>> Earthquakes(SeismicEffectsInput seismic)
    {
        List<Term> components = [new(1, "Ex", seismic.X), new(1, "Ey", seismic.Y)];
        if (seismic.HasZ)
        {
            components.Add(new Term(1, "Ez", seismic.Z));
        }

        for (int leading = 0; leading < components.Count; leading++)
        {
            // Each bit is the sign of one component.
            for (int signs = 0; signs < 1 << components.Count; signs++)
            {
                Term Factored(Term component, int index)
                {
                    double share = index == leading ? 1 : DirectionalCombination.CrossShare;
                    bool isReversed = ((signs >> index) & 1) == 1;
                    return component with { Factor = isReversed ? -share : share };
                }

                yield return [.. components.Select(Factored)];
            }
        }
    }

    private void AddExtremes(string id, Words name, LoadCombination combination)
    {
        Put(
            $"{id}/max",
            Words.Of("load.highest", $"{name}, highest"),
            combination.Source,
            Extreme(combination, Highest)
        );
        Put($"{id}/min", Words.Of("load.lowest", $"{name}, lowest"), combination.Source, Extreme(combination, Lowest));
    }

    // Each variable action leads in turn.
    private List<Term> Extreme(LoadCombination combination, int sense)
    {
        Term Factored(string symbol, double effect, ActionFactors factors) =>
            new(sense * effect >= 0 ? factors.Unfavourable : factors.Favourable, symbol, effect);
        List<Term> LedBy(int leading)
        {
            ActionFactors ofG2 = input.G2WellDefined ? combination.Structural : combination.NonStructural;
            List<Term> terms = [Factored("G1", input.G1, combination.Structural), Factored("G2", input.G2, ofG2)];
            foreach (Variable variable in _variables)
            {
                double factor =
                    variable.Number == leading
                        ? combination.Leading(variable.Factors)
                        : combination.Accompanying(variable.Factors);
                terms.Add(Factored(variable.Symbol, variable.Effect, new ActionFactors(factor, Favourable: 0)));
            }

            return terms;
        }

        IEnumerable<List<Term>> cases = Enumerable.Range(1, Math.Max(1, _variables.Count)).Select(LedBy);
        return cases.MaxBy(terms => sense * Sum(terms)) ?? [];
    }

    private void AddSeismic(SeismicEffectsInput seismic)
    {
        LoadCombination combination = LoadCombination.WithEarthquake;
        List<Term> gravity =
        [
            new(1, "G1", input.G1),
            new(1, "G2", input.G2),
            .. _variables.Select(each => new Term(combination.Accompanying(each.Factors), each.Symbol, each.Effect)),
        ];
        foreach ((int index, List<Term> earthquake) in Earthquakes(seismic).Index())
        {
            Words description = Words.Of("load.seismic_combination", $"Seismic combination {index + 1}");
            Put($"seismic/{index + 1}", description, combination.Source, [.. gravity, .. earthquake]);
        }
    }

    private void Put(string id, Words description, Clause clause, List<Term> terms)
    {
        static string Signed(Term term) =>
            $" {(term.Factor < 0 ? '−' : '+')} {Math.Abs(term.Factor):0.##} {term.Symbol}";
        string formula = string.Concat(terms.Where(term => term.Factor != 0).Select(Signed));
        sheet.Put(id, "Ed", Sum(terms), input.Unit.Trim(), description, clause, formula[" + ".Length..]);
    }

    private readonly record struct Term(double Factor, string Symbol, double Effect);

    private readonly record struct Variable(int Number, double Effect, CombinationFactors Factors)
    {
        public string Symbol => $"Q{Number}";
    }
}
