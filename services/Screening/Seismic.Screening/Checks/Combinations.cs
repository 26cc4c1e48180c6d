using Seismic.Core.Buildings;
using Seismic.Core.Records;

namespace Seismic.Screening.Checks;

/// <summary>The combinations of NTC 2.5.3 on one effect. Each is taken in both senses, and an action that helps gets its favourable factor.</summary>
internal static class Combinations
{
    // Table 2.6.I, column A1: unfavourable and favourable.
    private const double VariableFactor = 1.5;
    private static readonly (double, double) Structural = (1.3, 1.0),
        NonStructural = (1.5, 0.8),
        Unfactored = (1, 1);

    public static void Add(CalculationSheet sheet, CombinationsInput input, double altitude)
    {
        List<(double Effect, double Psi0, double Psi1, double Psi2)> variables =
        [
            .. input.Variables.Select(action => WithFactors(action, altitude)),
        ];
        foreach ((int index, (_, double psi0, _, _)) in variables.Index())
        {
            sheet.Put(
                $"q{index + 1}/accompanying_factor",
                "γQ ψ0",
                VariableFactor * psi0,
                "",
                Words.Of("load.factor_q_when_does", $"Factor of Q{index + 1} when it does not lead"),
                "NTC Tab. 2.5.I"
            );
        }

        (string Id, string Name, string Clause, Func<int, bool, double> Factor)[] kinds =
        [
            ("ultimate", Words.Of("load.ultimate_combination", "Ultimate combination"), "NTC [2.5.1]", (at, leads) =>
                VariableFactor * (leads ? 1 : variables[at].Psi0)
            ),
            (
                "characteristic",
                Words.Of("load.characteristic_combination", "Characteristic combination"),
                "NTC [2.5.2]",
                (at, leads) => leads ? 1 : variables[at].Psi0
            ),
            ("frequent", Words.Of("load.frequent_combination", "Frequent combination"), "NTC [2.5.3]", (at, leads) =>
                leads ? variables[at].Psi1 : variables[at].Psi2
            ),
            (
                "quasi_permanent",
                Words.Of("load.quasi_permanent_combination", "Quasi-permanent combination"),
                "NTC [2.5.4]",
                (at, _) => variables[at].Psi2
            ),
        ];
        foreach ((int kind, (string id, string name, string clause, Func<int, bool, double> factor)) in kinds.Index())
        {
            ((double, double) g1, (double, double) g2) =
                kind > 0 ? (Unfactored, Unfactored) : (Structural, input.G2WellDefined ? Structural : NonStructural);
            foreach ((string end, string word, int sense) in new[] { ("max", "highest", 1), ("min", "lowest", -1) })
            {
                double Pick((double Unfavourable, double Favourable) factors, double effect) =>
                    sense * effect >= 0 ? factors.Unfavourable : factors.Favourable;
                List<Term> Led(int leading) =>
                    [
                        new(Pick(g1, input.G1), "G1", input.G1),
                        new(Pick(g2, input.G2), "G2", input.G2),
                        .. variables.Select(
                            (action, at) =>
                                new Term(
                                    Pick((factor(at, at == leading), 0), action.Effect),
                                    $"Q{at + 1}",
                                    action.Effect
                                )
                        ),
                    ];
                Put(
                    sheet,
                    $"{id}/{end}",
                    $"{name}, {word}",
                    input.Unit,
                    clause,
                    Enumerable.Range(0, Math.Max(1, variables.Count)).Select(Led).MaxBy(terms => sense * Sum(terms))
                        ?? []
                );
            }
        }

        if (input.Seismic is { } seismic)
        {
            AddSeismic(
                sheet,
                input.Unit,
                seismic,
                [
                    new(1, "G1", input.G1),
                    new(1, "G2", input.G2),
                    .. variables.Select((action, at) => new Term(action.Psi2, $"Q{at + 1}", action.Effect)),
                ]
            );
        }
    }

    private static (double Effect, double Psi0, double Psi1, double Psi2) WithFactors(
        VariableAction action,
        double altitude
    ) =>
        action.Category switch
        {
            ActionCategory.Homes or ActionCategory.Offices or ActionCategory.HeavyVehicles => (
                action.Effect,
                0.7,
                0.5,
                0.3
            ),
            ActionCategory.Crowds or ActionCategory.Shops or ActionCategory.LightVehicles => (
                action.Effect,
                0.7,
                0.7,
                0.6
            ),
            ActionCategory.Storage => (action.Effect, 1, 0.9, 0.8),
            ActionCategory.Wind => (action.Effect, 0.6, 0.2, 0),
            ActionCategory.Snow when SnowRoof.Factors(altitude) is var snow => (
                action.Effect,
                snow.Psi0,
                snow.Psi1,
                snow.Psi2
            ),
            ActionCategory.Temperature => (action.Effect, 0.6, 0.5, 0),
            _ => (action.Effect, 0, 0, 0),
        };

    // [7.3.10]: each component in full with 30% of the others, with every choice of signs.
    private static void AddSeismic(CalculationSheet sheet, string unit, SeismicEffectsInput seismic, List<Term> gravity)
    {
        List<(string Symbol, double Effect)> components =
        [
            ("Ex", seismic.X),
            ("Ey", seismic.Y),
            .. seismic.HasZ ? [("Ez", seismic.Z)] : Array.Empty<(string, double)>(),
        ];
        IEnumerable<IEnumerable<Term>> cases =
            from leading in Enumerable.Range(0, components.Count)
            from signs in Enumerable.Range(0, 1 << components.Count)
            select components.Select(
                (component, at) =>
                    new Term(
                        (at == leading ? 1 : 0.3) * (((signs >> at) & 1) == 0 ? 1 : -1),
                        component.Symbol,
                        component.Effect
                    )
            );
        foreach ((int index, IEnumerable<Term> terms) in cases.Index())
        {
            Put(
                sheet,
                $"seismic/{index + 1}",
                Words.Of("load.seismic_combination", $"Seismic combination {index + 1}"),
                unit,
                "NTC [2.5.5]",
                [.. gravity, .. terms]
            );
        }
    }

    private static double Sum(List<Term> terms) => terms.Sum(term => term.Factor * term.Effect);

    private static void Put(
        CalculationSheet sheet,
        string id,
        string description,
        string unit,
        string clause,
        List<Term> terms
    )
    {
        string formula = string.Concat(
            terms
                .Where(term => term.Factor != 0)
                .Select(term => $" {(term.Factor < 0 ? '−' : '+')} {Math.Abs(term.Factor):0.##} {term.Symbol}")
        );
        sheet.Put(id, "Ed", Sum(terms), unit.Trim(), description, clause, formula[3..]);
    }

    private readonly record struct Term(double Factor, string Symbol, double Effect);
}
