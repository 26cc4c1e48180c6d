using Seismic.Codes;
using Seismic.Core.Records;
using Seismic.Evidence.Buildings;
using Seismic.Evidence.Cases;

namespace Seismic.Evidence.Validation;

/// <summary>Whole masonry buildings beside the models that others made of them.</summary>
internal static class WholeBuildingsSection
{
    public static string Write() =>
        $"""
            ## Whole masonry buildings

            Both references are other programs' models of the building, not measurements. This project wrote the building files from those models' inputs, and nothing in them or in the program is tuned to the results.

            {EucBuild8()}

            {Petrinja()}
            """;

    private static string EucBuild8()
    {
        var building = new WholeBuilding(Repository.SharedPathOf(WholeBuilding.EucBuild8));
        EucSet[] sets = [Run(building, 1), Run(building, 2)];
        List<Demand> demands = [.. sets.SelectMany(Demands)];
        string demandTable = ValidationPage.Table(
            "Set | PGA (g) | This program (mm) | Tremuri, mean of the walls (mm) | Ratio | Tremuri, weak wall (mm)",
            demands.Select(each =>
                $"{each.Set} | {each.Pga:0.00} | {each.Own:0.0} | {each.Mean:0.0} | "
                + $"{each.Ratio:0.00} | {each.Weak:0.0}"
            )
        );
        string capacityTable = ValidationPage.Table(
            "Set | This program, PGA at SLV (g) | Tremuri, PGA at 0.75% of drift (g) | Ratio",
            sets.Select(set => $"{set.Name} | {set.Capacity:0.000} | {set.TremuriCapacity:0.000} | {set.Ratio:0.00}")
        );
        return $"""
            ### EUC-BUILD-8

            A brick house of one storey with a flexible floor. Kallioras, Graziotti and Magenes (Earthquake Spectra, 2025; SteliosKallioras/Vertical-GM-URM, CC BY 4.0) ran {sets[
                0
            ].Tremuri.Records} time histories of it in Tremuri. Set A-2 has five times the floor mass of A-1. Tremuri's displacements are read from a straight line fitted to the logarithms of displacement and PGA, without the {sets[
                0
            ].Tremuri.Collapses} and {sets[
                1
            ].Tremuri.Collapses} records that ended in collapse. The file's hazard rows hold the records' median spectral shape.

            The first table compares displacement demands. The program's is that of the control point, and is the largest among its pushovers along the two walls under uniform forces. **Here a ratio under 1 is unsafe**, and {demands.Count(
                each => each.Ratio < 1
            )} of the {demands.Count} are. They run from {demands.Min(each => each.Ratio):0.00} to {demands.Max(each =>
                each.Ratio
            ):0.00}.

            {demandTable}

            The second table compares capacities. The program's is the lowest among all its pushovers along those walls, without the local mechanisms. Tremuri's is the PGA at which its weak wall reaches a drift of 0.75%, which is three quarters of the code's limit in bending. Here a ratio over 1 is unsafe, and {sets.Count(
                set => set.Ratio > 1
            )} of the {sets.Length} are.

            {capacityTable}
            """;
    }

    private static EucSet Run(WholeBuilding building, int number)
    {
        GlobalResults results = Examples.Global(building.Input($"set-a-{number}.yaml"));
        return new EucSet(
            $"A-{number}",
            [.. results.Pushovers.Where(push => push.Direction is PushDirection.XPositive or PushDirection.XNegative)],
            new TremuriDemands(Repository.SharedPathOf(TremuriDemands.SharedPath), $"a{number}"),
            building.Reference["tremuri"]["pga_at_0_75_pct_drift_g"].Number($"a{number}")
        );
    }

    private static IEnumerable<Demand> Demands(EucSet set) =>
        from check in set.Pushovers.Where(push => push.Pattern == ForcePattern.Uniform).SelectMany(push => push.Checks)
        group check by check.LimitState into state
        let pga = state.First().Safety.PgaDemandG
        let own = Units.MmPerM * state.Max(check => check.DemandM)
        select new Demand(set.Name, pga, own, set.Tremuri.MeanOfWalls(pga), set.Tremuri.WeakWall(pga));

    private static string Petrinja()
    {
        var building = new WholeBuilding(Repository.SharedPathOf(WholeBuilding.Petrinja));
        double[] periods = building.Reference["opensees_macroelement"].Numbers("periods_s");

        // The source's first mode is along y, and its fourth mostly along x.
        double alongY = periods[0];
        double alongX = periods[3];
        string Row(string name, PierHeightRule rule)
        {
            BuildingInput input = building.Input("input.yaml");
            input.Analysis.PierHeightRule = rule;
            (double x, double y) = WholeBuilding.Periods(input);
            return $"{name} | {y:0.000} | {alongY:0.000} | {y / alongY:0.00} | "
                + $"{x:0.000} | {alongX:0.000} | {x / alongX:0.00}";
        }

        string table = ValidationPage.Table(
            "Pier heights | Along y (s) | OpenSees (s) | Ratio | Along x (s) | OpenSees (s) | Ratio",
            [Row("`openings`", PierHeightRule.Openings), Row("`dolce`, the default", PierHeightRule.Dolce)]
        );
        return $"""
            ### The parish house of Petrinja

            This is a real brick house of two storeys. Its periods are compared with those of Boenzli's macro-element model in OpenSees (2024; boenzli/Master-Thesis-2023-24). Both models are uncracked. The file leaves out the ring beam, whose bars are not given, and takes one average membrane for the vaults. The program's modes are those with the most mass along each axis; the source's are its first and its fourth. The source has no pushover of a frame, so this checks only stiffness and mass.

            {table}
            """;
    }

    private sealed record EucSet(
        string Name,
        List<PushoverResult> Pushovers,
        TremuriDemands Tremuri,
        double TremuriCapacity
    )
    {
        public double Capacity => Pushovers.Min(push => push.LifeSafety().Safety.PgaCapacityG);

        public double Ratio => Capacity / TremuriCapacity;
    }

    private sealed record Demand(string Set, double Pga, double Own, double Mean, double Weak)
    {
        public double Ratio => Own / Mean;
    }
}
