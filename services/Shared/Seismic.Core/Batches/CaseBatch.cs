using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Portfolios;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Core.Batches;

/// <summary>Runs an engine on a batch of a portfolio's buildings, and keeps of each only what the verdict needs.</summary>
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
        return BuildingFile.Read(GeneratedBuilding.Describe(row, building.Variant, site)).States[0];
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
                "batch.analysis_met_fault_program",
                $"the analysis met a fault in the program: {fault.Message}"
            );
        }

        return output;
    }

    private static TaskOutput Governing(TaskOutput whole) =>
        whole.Local is { } local
            ? new TaskOutput { Local = Governing(local) }
            : new TaskOutput { Global = Governing(whole.Global) };

    private static LocalResults Governing(LocalResults whole) =>
        new()
        {
            Mechanisms =
            {
                from each in Lowest(
                    whole.Mechanisms,
                    each => each.Sld,
                    each => each.Slv,
                    each => each.SlvQ1,
                    each => each.Slc
                )
                select new MechanismResult
                {
                    DescriptionWords = each.DescriptionWords,
                    Slo = each.Slo,
                    Sld = each.Sld,
                    Slv = each.Slv,
                    SlvQ1 = each.SlvQ1,
                    Slc = each.Slc,
                },
            },
            StaticCheck = new StaticResult
            {
                Outcome = whole.StaticCheck.Outcome,
                GovernedByWords = whole.StaticCheck.GovernedByWords,
            },
        };

    private static GlobalResults Governing(GlobalResults whole)
    {
        static Func<PushoverResult, SeismicCapacity?> At(LimitState state) =>
            each => each.Checks.FirstOrDefault(check => check.LimitState == state)?.Safety;
        IEnumerable<PushoverResult> unanswered = whole
            .Pushovers.Where(each => each.Outcome == Outcome.NotComputed)
            .Take(1);
        return new GlobalResults
        {
            Pushovers =
            {
                from each in unanswered.Concat(Lowest(whole.Pushovers, [.. SeismicSite.LimitStates.Select(At)]))
                select new PushoverResult
                {
                    Number = each.Number,
                    DescriptionWords = each.DescriptionWords,
                    Outcome = each.Outcome,
                    EndDetailWords = each.EndDetailWords,
                    Checks = { each.Checks },
                },
            },
        };
    }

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
