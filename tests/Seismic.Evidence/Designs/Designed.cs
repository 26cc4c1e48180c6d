using Google.Protobuf;
using Seismic.Assessment.Design;
using Seismic.Assessment.Design.Searching;
using Seismic.Evidence.Buildings;
using Seismic.Files.Designs;
using Seismic.LocalMechanisms;
using Seismic.Pushover;

namespace Seismic.Evidence.Designs;

/// <summary>
/// Designs from the engines called directly. As on the platform, each round starts from the job and the stored notes
/// alone.
/// </summary>
internal static class Designed
{
    public static DesignJob Job(BuildingInput building, double zeta) =>
        new()
        {
            Building = building,
            Brief = new DesignBrief { Target = new DesignTarget { ZetaE = zeta } },
        };

    public static DesignFile Read(DesignJob job) =>
        DesignFile.Read(job, DesignDefaults.Sizes, DesignDefaults.IllustrativePrices);

    /// <param name="tamper">Changes the outcome of a trial of the pushovers before the search sees it.</param>
    public static DesignResult Result(DesignJob job, int threads = 1, Action<Trial, TrialOutcome>? tamper = null)
    {
        SiteHazard site = Examples.Hazard(job.Building.Site);
        for (DesignNotes? notes = null; ; )
        {
            DesignFile file = Read(job);
            var designer = new Designer(file, site, notes);
            if (designer.Awaited is not { } round)
            {
                return Confirmed(designer);
            }

            notes = DesignNotes.Parser.ParseFrom(designer.Notes.ToByteArray());
            notes.Outcomes.Add(Outcomes(file.AsIs, site, round, threads, tamper));
        }
    }

    /// <summary>The result of a search that has ended.</summary>
    public static DesignResult Confirmed(Designer designer) =>
        designer.Conclude(Assessed.Job(designer.Retrofitted()).Result.Assessment);

    public static List<TrialOutcome> Outcomes(
        BuildingInput building,
        SiteHazard site,
        Round round,
        int threads = 1,
        Action<Trial, TrialOutcome>? tamper = null
    )
    {
        IList<TrialOutcome> pushovers = Pushovers(building, site, round.Pushovers, threads);
        foreach ((Trial trial, TrialOutcome outcome) in round.Pushovers.Zip(pushovers))
        {
            tamper?.Invoke(trial, outcome);
        }

        return [.. Mechanisms(building, site, round.Mechanisms, threads), .. pushovers];
    }

    public static IList<TrialOutcome> Mechanisms(
        BuildingInput building,
        SiteHazard site,
        IReadOnlyList<Trial> trials,
        int threads = 1
    ) =>
        trials.Count == 0
            ? []
            : MechanismTrials
                .Run(
                    new TryRetrofits
                    {
                        Building = building,
                        Site = site,
                        Trials = { trials },
                    },
                    threads,
                    CancellationToken.None
                )
                .Trials.Outcomes;

    public static IList<TrialOutcome> Pushovers(
        BuildingInput building,
        SiteHazard site,
        IReadOnlyList<Trial> trials,
        int threads = 1
    ) =>
        trials.Count == 0
            ? []
            : PushoverTrials
                .Run(
                    new TryRetrofits
                    {
                        Building = building,
                        Site = site,
                        Trials = { trials },
                    },
                    threads,
                    CancellationToken.None
                )
                .Trials.Outcomes;
}
