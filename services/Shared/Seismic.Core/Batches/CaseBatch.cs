using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Portfolios;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Core.Batches;

/// <summary>
/// Runs an engine on a batch of a portfolio's buildings, and keeps of each only what the verdict needs.
/// </summary>
internal static class CaseBatch
{
    /// <param name="threads">Each takes a building at a time.</param>
    public static TaskOutput Run(
        AssessCases batch,
        Func<BuildingState, SeismicSite, TaskOutput> engine,
        int threads,
        Action<double> progress,
        CancellationToken cancellation
    )
    {
        var outputs = new CaseOutput[batch.Cases.Count];
        int ended = 0;
        Parallel.For(
            0,
            outputs.Length,
            new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
            index =>
            {
                outputs[index] = Run(batch.Cases[index], engine);
                progress((double)Interlocked.Increment(ref ended) / outputs.Length);
            }
        );
        return new TaskOutput { Cases = new CaseOutputs { Cases = { outputs } } };
    }

    public static BuildingState StateOf(BuildingCase building)
    {
        if (building.Generated is not { } row)
        {
            return BuildingFile.Read(building.Building).States[building.Variant];
        }

        SiteHazard found = building.Site;
        var site = new SiteInput
        {
            Soil = found.Soil,
            Hazard = { found.Hazard },
            UseClass = found.UseClass,
            NominalLifeYears = found.NominalLifeYears,
        };
        return BuildingFile.ReadAfresh(GeneratedBuilding.Describe(row, building.Variant, site)).States[0];
    }

    // One building that cannot be analysed must not stop the other thousands.
    private static CaseOutput Run(BuildingCase building, Func<BuildingState, SeismicSite, TaskOutput> engine)
    {
        var output = new CaseOutput
        {
            RowNumber = building.RowNumber,
            Variant = building.Variant,
            Site = building.Site,
        };
        try
        {
            BuildingState state = StateOf(building);
            output.Name = state.Name;
            output.Output = Governing(engine(state, SeismicSite.From(building.Site)));
        }
        catch (InvalidInputException fault)
        {
            output.ProblemWords = fault.Problems[0].MessageWords;
        }
        catch (Exception fault) when (fault is not (OperationCanceledException or OutOfMemoryException))
        {
            output.ProblemWords = Words.Of(
                "batch.program_fault",
                $"the analysis met a fault in the program: {fault.Message}"
            );
        }

        return output;
    }

    private static TaskOutput Governing(TaskOutput whole) =>
        whole switch
        {
            { Local: { } local } => new TaskOutput { Local = Governing(local) },
            { Global: { } global } => new TaskOutput { Global = Governing(global) },
            _ => throw new ArgumentException("A case gives either local or global results.", nameof(whole)),
        };

    private static LocalResults Governing(LocalResults whole)
    {
        IEnumerable<MechanismResult> governing = Lowest(
            whole.Mechanisms,
            each => each.Sld,
            each => each.Slv,
            each => each.SlvQ1,
            each => each.Slc
        );
        var staticCheck = new StaticResult
        {
            Outcome = whole.StaticCheck.Outcome,
            GovernedByWords = whole.StaticCheck.GovernedByWords,
        };
        return new LocalResults { Mechanisms = { governing.Select(Abridged) }, StaticCheck = staticCheck };
    }

    private static GlobalResults Governing(GlobalResults whole)
    {
        static Func<PushoverResult, SeismicCapacity?> At(LimitState state) =>
            each => each.Checks.FirstOrDefault(check => check.LimitState == state)?.Safety;
        IEnumerable<PushoverResult> unanswered = whole
            .Pushovers.Where(each => each.Outcome == Outcome.NotComputed)
            .Take(1);
        IEnumerable<PushoverResult> governing = Lowest(whole.Pushovers, [.. SeismicSite.LimitStates.Select(At)]);
        return new GlobalResults { Pushovers = { unanswered.Concat(governing).Select(Abridged) } };
    }

    private static MechanismResult Abridged(MechanismResult whole) =>
        new()
        {
            DescriptionWords = whole.DescriptionWords,
            Slo = whole.Slo,
            Sld = whole.Sld,
            Slv = whole.Slv,
            SlvQ1 = whole.SlvQ1,
            Slc = whole.Slc,
        };

    private static PushoverResult Abridged(PushoverResult whole) =>
        new()
        {
            Number = whole.Number,
            DescriptionWords = whole.DescriptionWords,
            Outcome = whole.Outcome,
            EndDetailWords = whole.EndDetailWords,
            Checks = { whole.Checks },
        };

    // As in the verdict, the first of equals is named, so their order is kept.
    private static IEnumerable<T> Lowest<T>(IList<T> all, params Func<T, SeismicCapacity?>[] capacities)
        where T : class
    {
        T?[] lowest =
        [
            .. capacities.Select(capacity =>
                all.Where(each => capacity(each) is not null)
                    .MinBy(each => SafetyIndex.Rank(capacity(each)?.ZetaE ?? 0))
            ),
        ];
        return all.Where(each => lowest.Contains(each, ReferenceEqualityComparer.Instance));
    }
}
