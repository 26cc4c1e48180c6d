namespace Seismic.Assessment.Design.Searching;

/// <summary>What a climb may not use, and the cost that it must stay under.</summary>
internal sealed record Limits(Scheme Banned, double Ceiling)
{
    public static Limits None { get; } = new(Scheme.Empty, double.PositiveInfinity);
}

/// <summary>Adds to a scheme until it reaches a score. Each step is the one that the analyses show to gain most for its cost.</summary>
internal sealed class Climber(Menu menu, Ledger ledger, Jury jury, Remedies remedies)
{
    private const int MostSteps = 30,
        StepsPastTheFirstCure = 3;

    // A step must gain this much of the shortfall, and this share of the greatest gain on offer, or a climb would creep.
    private const double LeastGain = 1e-3,
        LeastShareOfGain = 0.125;

    /// <summary>With no ceiling, a climb that is stuck lowers its sights to what blocks it, and goes on with the rest.</summary>
    /// <returns>Null when it gives up, or is halted.</returns>
    public Verdict? Climb(Scheme scheme, double bar, Limits limits)
    {
        double aim = bar;
        for (int step = 0; step < MostSteps; step++)
        {
            foreach (Focus focus in new[] { Focus.Mechanisms, jury.Critical })
            {
                if (
                    Mend(scheme, focus, aim, limits) is not { } mended
                    || (mended.Lowest < aim && double.IsFinite(limits.Ceiling))
                )
                {
                    return null;
                }

                scheme = mended.Scheme;
                aim = Math.Min(aim, mended.Lowest);
                bar = Math.Min(bar, mended.Lowest);
            }

            Verdict? verdict = jury.Judge(scheme);
            if (verdict is null || verdict.Score >= bar)
            {
                return verdict;
            }

            // PAM adds up the limit states, so analyses that each pass alone can fail together.
            aim = verdict.Seen.Lowest >= aim ? 1.01 * verdict.Seen.Lowest : aim;
        }

        return null;
    }

    /// <returns>The cheapest scheme found whose analyses in focus reach the aim, or else the nearest.</returns>
    private Sighting? Mend(Scheme start, Focus focus, double aim, Limits limits)
    {
        if (ledger.Look([start], focus) is not [Sighting current])
        {
            return null;
        }

        if (!focus.HasMechanisms && current.ShortOf(aim) is { Count: > 0 } failing)
        {
            focus = focus with { Pushovers = [.. failing.Select(analysis => analysis.Pushover)] };
        }

        Sighting? cure = null;
        for (int left = MostSteps; left > 0 && current.Lowest < aim; left--)
        {
            Limits within = limits with { Ceiling = cure?.Cost ?? limits.Ceiling };
            List<Sighting> better = Gaining(
                current,
                remedies.For(current.Scheme, current.ShortOf(aim)),
                focus,
                aim,
                within
            );
            if (better.Count == 0 && double.IsInfinity(within.Ceiling))
            {
                better = Gaining(current, remedies.LastResorts(focus.HasMechanisms), focus, aim, within);
            }

            cure = better.Where(seen => seen.Lowest >= aim).MinBy(seen => seen.Cost) ?? cure;
            if (
                BestStep(current, better.FindAll(seen => seen.Lowest < aim && !(seen.Cost >= cure?.Cost)), aim)
                is not { } next
            )
            {
                break;
            }

            current = next;
            left = cure is null ? left : Math.Min(left, StepsPastTheFirstCure);
        }

        return ledger.Awaited is null ? cure ?? current : null;
    }

    private List<Sighting> Gaining(
        Sighting current,
        IEnumerable<IEnumerable<int>> bundles,
        Focus focus,
        double aim,
        Limits limits
    )
    {
        IEnumerable<Scheme> schemes = bundles
            .Select(bundle => menu.With(current.Scheme, bundle.Where(choice => !limits.Banned.Has(choice))))
            .Where(scheme => !scheme.Equals(current.Scheme) && menu.Cost(scheme) < limits.Ceiling);
        double shortfall = current.Shortfall(aim);
        return ledger
            .Look(schemes, focus)
            .FindAll(seen => seen.Lowest >= aim || seen.Shortfall(aim) < shortfall - LeastGain);
    }

    private static Sighting? BestStep(Sighting current, List<Sighting> steps, double aim)
    {
        double shortfall = current.Shortfall(aim);
        double Gain(Sighting step) => shortfall - step.Shortfall(aim);
        double least = LeastShareOfGain * steps.Select(Gain).DefaultIfEmpty().Max();
        return steps
            .Where(step => Gain(step) >= least)
            .MaxBy(step => Gain(step) / Math.Max(1, step.Cost - current.Cost));
    }
}
