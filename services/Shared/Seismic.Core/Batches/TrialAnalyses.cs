using Seismic.Core.Buildings;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Core.Batches;

/// <summary>Reduces a result to what a search needs: its indices, and where it gives way.</summary>
internal static class TrialAnalyses
{
    public static TrialAnalysis Of(MechanismResult mechanism) =>
        new()
        {
            ZetaE = { new[] { mechanism.Slo, mechanism.Sld, mechanism.Slv, mechanism.Slc }.Select(Index) },
            Places =
            {
                Enumerable
                    .Range(mechanism.FromStorey, mechanism.ToStorey - mechanism.FromStorey + 1)
                    .Reverse()
                    .Select(storey => new WeakPlace { Wall = mechanism.Wall, Storey = storey }),
            },
        };

    /// <summary>The weakest pier of each wall's storey that fails under the static loads.</summary>
    public static IEnumerable<StaticPier> Failing(StaticResult check) =>
        check
            .Piers.Where(pier => pier.Check.Outcome == Outcome.NotVerified)
            .OrderBy(pier => pier.Check.Capacity / pier.Check.Demand)
            .DistinctBy(pier => (pier.Wall, pier.Storey));

    public static TrialAnalysis Of(StaticPier pier) =>
        new()
        {
            ZetaE = { SeismicSite.LimitStates.Select(_ => double.PositiveInfinity) },
            StaticRatio = pier.Check.Capacity / pier.Check.Demand,
            Places =
            {
                new WeakPlace { Wall = pier.Wall, Storey = pier.Storey },
            },
        };

    public static TrialAnalysis Of(PushoverResult pushover, Frame frame, Building building)
    {
        var analysis = new TrialAnalysis { Pushover = pushover.Number, Direction = pushover.Direction };
        if (pushover.Outcome == Outcome.NotComputed)
        {
            return analysis;
        }

        ILookup<int, FrameMember> members = frame.Members.ToLookup(member => member.Id);
        DisplacementCheck life = pushover.LifeSafety();
        IEnumerable<WeakPlace> first =
            from failure in new[] { life.FirstFailure() }.OfType<FirstFailure>()
            from member in members[failure.Member]
            select new WeakPlace
            {
                Wall = member.Wall,
                Member = IdOf(member, building),
                Storey = member.Storey,
                Failure = failure.Kind,
            };
        IEnumerable<WeakPlace> damaged =
            from history in pushover.Members
            from member in members[history.Member]
            where member.Wall.Length > 0
            let isPier = member.Kind == MemberKind.Pier
            let hasFailed = history.States[^1] >= MemberState.Residual
            orderby isPier descending, hasFailed descending, history.Steps[0]
            select new WeakPlace { Wall = member.Wall, Storey = member.Storey };
        analysis.ZetaE.Add(
            SeismicSite.LimitStates.Select(state =>
                Index(pushover.Checks.FirstOrDefault(check => check.LimitState == state)?.Safety)
            )
        );
        analysis.Places.Add(first.Concat(damaged).Distinct());
        return analysis;
    }

    private static double Index(SeismicCapacity? capacity) => capacity?.ZetaE ?? double.PositiveInfinity;

    // A span carries the name of its line and of its supports.
    private static string IdOf(FrameMember member, Building building) =>
        building.Skeleton?.Spans.FirstOrDefault(span => span.Name == member.Name)?.Id ?? member.Name;
}
