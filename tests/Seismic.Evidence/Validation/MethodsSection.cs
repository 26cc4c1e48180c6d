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
                "The plaster guideline states a pier of 1500 by 380 mm, but its printed results belong to "
                    + "one of 1000 by 250 mm. Both piers are among the cases. The program's reading of λ was "
                    + "calibrated to match the guideline's (see [Reinforced plaster](methods/plaster.md))."
            ),
            Topic(
                "Heritage LV1",
                PublishedCases.Heritage,
                "These cases come from Soteras's thesis on the church of Frassino (2023). It adds the grades "
                    + "up instead of scoring them, and misapplies the interpolation of the return period. The "
                    + "palace, the tower and the damage index have no published example, so their cases only show "
                    + "that the results have not changed."
            ),
            Topic(
                "Piers and arches",
                PublishedCases.Walls,
                "These cases come from the same thesis. It prints negative strengths for crushed piers, and "
                    + "values of Φ that do not follow from Table 4.5.III."
            ),
            "A semicircular arch under its own weight needs a thickness of "
                + $"{Arches.Semicircle(0.6).Value("least_thickness_m") / 5:0.0000} of its mean radius here, against "
                + "the known 0.107. The tests check a vault in a building, from its thrust to its wall's α0, "
                + "against a hand calculation.",
            Topic(
                "Kinematic analysis",
                PublishedCases.Kinematics,
                "These cases come from the same thesis, which gives no geometry. Seven of them start from "
                    + "its printed moments and a straight capacity curve, so they test the verification but not "
                    + "the motion of the blocks. One invented block is analysed on its displaced geometry. The "
                    + "tests also compare overturning and both kinds of bending with closed-form solutions."
            ),
            Topic(
                "Site, wind, snow and combinations",
                PublishedCases.Actions,
                "These cases come from the same thesis. It takes the wind's exposure coefficient ce as 1 "
                    + "near the ground, which the corrected values do not."
            ),
            Topic(
                "Romanian P100",
                PublishedCases.Romania,
                "Draghici's thesis has tables but no worked assessment, so most cases are invented. They "
                    + "show only that the results have not changed, not that they comply with the code."
            ),
            Retrofits()
        );

    private static string Retrofits()
    {
        AssessmentResult house = Assessed.Job(Examples.Read<BuildingInput>("house-retrofits.yaml")).Result.Assessment;
        string table = ValidationPage.Table(
            "State | Weight (kN) | T1 (s) | Least peak shear (kN) | Local ζE | Global ζE",
            house.States.Select(state =>
                $"{state.Name} | {state.Gravity.WeightKn:0} | {state.Modes[0].PeriodS:0.000} | "
                + $"{state.Pushovers.Min(pushover => pushover.PeakBaseShearKn):0} | "
                + $"{Indices(state.LifeSafety())}"
            )
        );
        double asIs = house.States[0].LifeSafety().GlobalZetaE;
        IEnumerable<StateResult> lower = house.States.Where(state => state.LifeSafety().GlobalZetaE < asIs - 0.0005);
        string names = string.Join(", ", lower.Select(state => $"`{state.Name}`"));
        string falls =
            names.Length == 0
                ? "No retrofit lowers the global index."
                : $"The global index falls under {names}; [Retrofits](using/retrofits.md#when-an-index-falls) "
                    + "tells how it can.";
        return $"""
            ## Retrofits of the example house

            No source works such an example. These are the program's own results at SLV for `examples/house-retrofits.yaml`. The tests compare the added weight with a hand calculation. They do the same for the west wall's ζE in overturning, when it is bare, plastered and tied. They also check the global ζE of a box that fails in shear, bare and plastered.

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
                $"{cases.Ids.Count()} | {all.Count} | {all.Count(each => each.IsPrinted)} | {corrected.Count} "
                    + $"| {all.Count(each => each.Printed is null)} | {all.Count(each => each.Holds)}",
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
