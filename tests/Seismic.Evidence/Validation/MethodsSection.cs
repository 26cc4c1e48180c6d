using Seismic.Core.Records;
using Seismic.Evidence.Buildings;
using Seismic.Evidence.Cases;

namespace Seismic.Evidence.Validation;

/// <summary>The stand-alone methods against their sources.</summary>
internal static class MethodsSection
{
    private const int MostListed = 12;

    public static string Write() =>
        string.Join(
            "\n\n",
            Topic(
                "Reinforced plaster",
                PublishedCases.Plaster,
                "The guideline's printed results belong to a pier of 1000 by 250 mm, not to the 1500 by 380 that it states; both are cases. Its λ is matched by a calibrated reading (see [Reinforced plaster](methods/plaster.md))."
            ),
            Topic(
                "Heritage LV1",
                PublishedCases.Heritage,
                "From Soteras's thesis on the church of Frassino (2023), which adds grades up instead of scoring them, and misapplies the interpolation of the return period. The palace, the tower and the damage index have no published example: their cases only guard against change."
            ),
            Topic(
                "Piers and arches",
                PublishedCases.Walls,
                "From the same thesis. It prints negative strengths for crushed piers, and values of Φ that do not follow from Table 4.5.III."
            ),
            $"A semicircular arch under its own weight needs a thickness of {Arches.Semicircle(0.6).Value("least_thickness_m") / 5:0.0000} of its mean radius here, against the known 0.107. The tests check a vault in a building, from its thrust to its wall's α0, against a hand calculation.",
            Topic(
                "Kinematic analysis",
                PublishedCases.Kinematics,
                "From the same thesis, which gives no geometry: seven cases start from its printed moments and a straight capacity curve, so they test the checks and not the chain. One constructed block runs on the displaced geometry, and the tests follow overturning and both kinds of bending against closed forms."
            ),
            Topic(
                "Site, wind, snow and combinations",
                PublishedCases.Actions,
                "From the same thesis, which takes ce = 1 near the ground."
            ),
            Topic(
                "Romanian P100",
                PublishedCases.Romania,
                "Draghici's thesis has tables but no worked assessment, so most cases are constructed and only guard against change: they do not show compliance."
            ),
            Retrofits()
        );

    private static string Retrofits()
    {
        AssessmentResult house = Assessed.Job(Examples.Read<BuildingInput>("house-retrofits.yaml")).Result.Assessment;
        string table = ValidationPage.Table(
            "State | Weight (kN) | T1 (s) | Least peak shear (kN) | Local ζE | Global ζE",
            house.States.Select(state =>
                $"{state.Name} | {state.Gravity.WeightKn:0} | {state.Modes[0].PeriodS:0.000} | {state.Pushovers.Min(pushover => pushover.PeakBaseShearKn):0} | {Indices(state.LifeSafety())}"
            )
        );
        double asIs = house.States[0].LifeSafety().GlobalZetaE;
        IEnumerable<StateResult> lower = house.States.Where(state => state.LifeSafety().GlobalZetaE < asIs - 0.0005);
        string names = string.Join(", ", lower.Select(state => $"`{state.Name}`"));
        string falls =
            names.Length == 0
                ? "No retrofit lowers the global index."
                : $"The global index falls under {names}; [Retrofits](using/retrofits.md#when-an-index-falls) tells how it can.";
        return $"""
            ## Retrofits of the example house

            No source works such an example. These are the program's own results at SLV for `examples/house-retrofits.yaml`; the tests check the added weight and the west wall's ζE in overturning, bare, plastered and tied, against hand calculations. They also check the global ζE of a box that fails in shear, bare and plastered.

            {table}

            {falls} `light` plasters the ground storey alone, and ties the floors.
            """;
    }

    private static string Indices(Safety safety)
    {
        string local = safety.HasLocalZetaE ? $"{safety.LocalZetaE:0.000}" : "-";
        string global = safety.HasGlobalZetaE ? $"{safety.GlobalZetaE:0.000}" : "-";
        return $"{local} | {global}";
    }

    private static string Topic(string title, PublishedCases cases, string remark)
    {
        List<Comparison> all = cases.All(),
            corrected = all.FindAll(each => each.Printed is not null && !each.IsPrinted);
        string counts = ValidationPage.Table(
            "Cases | Values | As printed | Corrected | Not printed | Within tolerance",
            [
                $"{cases.Ids.Count()} | {all.Count} | {all.Count(each => each.IsPrinted)} | {corrected.Count} | {all.Count(each => each.Printed is null)} | {all.Count(each => each.Holds)}",
            ]
        );
        string corrections = ValidationPage.Table(
            "Some corrections | Case | Printed | Recalculated | This program",
            corrected
                .DistinctBy(each => each.Key.TrimEnd("_0123456789".ToCharArray()))
                .Take(MostListed)
                .Select(each => $"{each.Key} | {each.Case} | {each.Printed} | {each.Expected} | {each.Shown}")
        );
        return string.Join(
            "\n\n",
            [$"## {title}", remark, counts, .. corrected.Count > 0 ? [corrections] : Array.Empty<string>()]
        );
    }
}
