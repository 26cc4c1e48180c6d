using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Spectra;

namespace Seismic.Core.Portfolios;

/// <summary>Runs an engine on a batch of a portfolio's buildings, and keeps of each only what the verdict needs.</summary>
internal static class CaseBatch
{
    /// <param name="threads">Each takes a building at a time.</param>
    public static TaskOutput Run(AssessCases batch, Func<BuildingState, SeismicSite, TaskOutput> engine, int threads, Action<double> progress, CancellationToken cancellation)
    {
        var outputs = new CaseOutput[batch.Cases.Count];
        int ended = 0;
        Parallel.For(0, outputs.Length, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, index =>
        {
            outputs[index] = Run(batch.Cases[index], engine);
            progress((double)Interlocked.Increment(ref ended) / outputs.Length);
        });
        return new TaskOutput { Cases = new CaseOutputs { Cases = { outputs } } };
    }

    public static BuildingState StateOf(BuildingCase building) => building.Generated is { } row
        ? BuildingFile.Read(GeneratedBuilding.Describe(row, building.Variant, new SiteInput { Soil = building.Site.Soil, Hazard = { building.Site.Hazard }, UseClass = building.Site.UseClass, NominalLifeYears = building.Site.NominalLifeYears })).States[0]
        : BuildingFile.Read(building.Building).States[building.Variant];

    // One building that cannot be analysed must not stop the other thousands.
    private static CaseOutput Run(BuildingCase building, Func<BuildingState, SeismicSite, TaskOutput> engine)
    {
        var output = new CaseOutput { RowNumber = building.RowNumber, Variant = building.Variant, Site = building.Site };
        try
        {
            BuildingState state = StateOf(building);
            output.Name = state.Name;
            output.Output = Governing(engine(state, SeismicSite.From(building.Site)));
        }
        catch (InvalidInputException fault)
        {
            output.Problem = fault.Problems[0].Message;
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            output.Problem = $"the analysis met a fault in the program: {fault.Message}";
        }

        return output;
    }

    private static TaskOutput Governing(TaskOutput whole)
    {
        // As in the verdict, the first of equals is named, so their order is kept.
        static IEnumerable<T> Lowest<T>(IList<T> all, params Func<T, SeismicCapacity?>[] capacities) where T : class
        {
            T?[] lowest = [.. capacities.Select(capacity => all.Where(each => capacity(each) is not null).MinBy(each => Math.Round(capacity(each)?.ZetaE ?? 0, 9)))];
            return all.Where(each => lowest.Contains(each, ReferenceEqualityComparer.Instance));
        }

        if (whole.Local is { } local)
        {
            IEnumerable<MechanismResult> mechanisms = Lowest(local.Mechanisms, each => each.Sld, each => each.Slv, each => each.SlvQ1, each => each.Slc);
            return new TaskOutput { Local = new LocalResults { Mechanisms = { mechanisms.Select(each => new MechanismResult { Description = each.Description, Sld = each.Sld, Slv = each.Slv, SlvQ1 = each.SlvQ1, Slc = each.Slc }) } } };
        }

        IEnumerable<PushoverResult> pushovers = whole.Global.Pushovers.Where(each => each.Outcome == Outcome.NotComputed).Take(1).Concat(Lowest(
            whole.Global.Pushovers, [.. SeismicSite.LimitStates.Select(state => (Func<PushoverResult, SeismicCapacity?>)(each => each.Checks.FirstOrDefault(check => check.LimitState == state)?.Safety))]));
        return new TaskOutput
        {
            Global = new GlobalResults
            {
                Pushovers = { pushovers.Select(each => new PushoverResult { Number = each.Number, Description = each.Description, Outcome = each.Outcome, EndDetail = each.EndDetail, Checks = { each.Checks } }) },
            },
        };
    }
}
