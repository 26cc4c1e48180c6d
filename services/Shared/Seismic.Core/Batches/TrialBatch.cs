using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Retrofits;
using Seismic.Core.Sites;

namespace Seismic.Core.Batches;

/// <summary>Runs an engine on the candidates of a design.</summary>
internal static class TrialBatch
{
    public delegate IEnumerable<TrialAnalysis> Engine(BuildingState state, SeismicSite site, Trial trial);

    /// <param name="threads">Each takes a candidate at a time.</param>
    /// <exception cref="InvalidInputException">The building as it is cannot be analysed.</exception>
    public static TaskOutput Run(TryRetrofits batch, Engine engine, int threads, CancellationToken cancellation)
    {
        BuildingState asIs = BuildingFile.Read(batch.Building).States[0];
        var site = SeismicSite.From(batch.Site);
        var retrofitter = new Retrofitter(asIs.Building);
        TrialOutcome Try(Trial trial)
        {
            try
            {
                BuildingState retrofitted = asIs with { Building = retrofitter.Apply(trial.Interventions) };
                return new TrialOutcome { Analyses = { engine(retrofitted, site, trial) } };
            }
            catch (InvalidInputException fault) when (trial.Interventions.Count > 0)
            {
                return new TrialOutcome { ProblemWords = fault.Problems[0].MessageWords };
            }
        }

        var outcomes = new TrialOutcome[batch.Trials.Count];
        try
        {
            Parallel.For(
                0,
                outcomes.Length,
                new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
                index => outcomes[index] = Try(batch.Trials[index])
            );
        }
        catch (AggregateException faults) when (faults.InnerException is InvalidInputException fault)
        {
            throw new InvalidInputException(fault.Problems);
        }

        return new TaskOutput { Trials = new TrialOutcomes { Outcomes = { outcomes } } };
    }
}
