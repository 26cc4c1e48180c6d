using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.Facades;
using Seismic.LocalMechanisms.Mechanisms;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>
/// Verifies the strips of a facade whose ends are held. Ties reach the middle of a wall only through a strip's arch.
/// Once that gives way, the wall stands as it would without those ties, so they can never lower its index.
/// </summary>
internal sealed class HeldStrips(
    Facade facade,
    IEnumerable<HorizontalBending> all,
    MechanismEvaluator evaluator,
    CancellationToken cancellation
)
{
    private readonly ILookup<int, HorizontalBending> _strips = all.Where(IsHeld).ToLookup(strip => strip.From.Storey);

    private readonly Dictionary<HorizontalBending, Evaluated?> _arches = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<double, List<Evaluated>> _freeWalls = [];

    public static bool IsHeld(HorizontalBending strip) => strip is { StandsAlone: false, Obstacle: null };

    public Evaluated Evaluate(HorizontalBending strip)
    {
        Evaluated? arch = ArchOf(strip);
        Evaluated deciding = arch is null ? PastArch(strip, 0) : Stronger(arch, PastArch(strip, arch.Index));
        var result = new MechanismResult(deciding.Result);
        MechanismResult own = MechanismEvaluator.Describe(strip);
        if (deciding.Result.Id != own.Id)
        {
            Rename(result, own);
            result.StandsAsWords =
                deciding.Mechanism is HorizontalBending
                    ? deciding.Result.DescriptionWords
                    : Words.Of(
                        "mechanism.without_ties",
                        $"{deciding.Result.DescriptionWords}, with no help from these ties"
                    );
            result.Values.Insert(
                0,
                Results.Value(
                    "arch_zeta_e",
                    "ζE,a",
                    arch?.Index ?? 0,
                    "",
                    Words.Of("mechanism.strip_arch_index", "Safety index at SLV of the strip's arch"),
                    strip.Clause
                )
            );
            if (arch?.Result is { HasHingeM: true } hinged && arch.Result.Id == own.Id)
            {
                result.HingeM = hinged.HingeM;
                result.HingeFixed = hinged.HingeFixed;
            }
        }

        return deciding with
        {
            Result = result,
        };
    }

    private static void Rename(MechanismResult result, MechanismResult own)
    {
        result.Id = own.Id;
        result.DescriptionWords = own.DescriptionWords;
        result.Wall = own.Wall;
        result.Kind = own.Kind;
        result.FromStorey = own.FromStorey;
        result.ToStorey = own.ToStorey;
        result.StartM = own.StartM;
        result.EndM = own.EndM;
        result.BaseM = own.BaseM;
        result.TopM = own.TopM;
        result.HingeFixed = false;
        result.ClearHingeM();
    }

    private static Evaluated Stronger(Evaluated first, Evaluated second) => second.Index > first.Index ? second : first;

    private static Evaluated Weaker(Evaluated first, Evaluated second) => second.Index < first.Index ? second : first;

    /// <summary>
    /// Null for a strip with no arch. While the arch of a strip above holds, it takes its own load off this one.
    /// </summary>
    private Evaluated? ArchOf(HorizontalBending strip)
    {
        if (_arches.TryGetValue(strip, out Evaluated? known))
        {
            return known;
        }

        Evaluated? arch = strip.NoArch is null ? evaluator.Evaluate(strip) : null;
        foreach (Tier upper in facade.Tiers.Where(tier => tier.Storey > strip.From.Storey))
        {
            if (arch is not null && WeakestArch(upper.Storey) is { } relieving && relieving.Index > arch.Index)
            {
                var lightened = Strip.At(facade, strip.From, strip.Span, upper);
                Evaluated relieved = evaluator.Evaluate(strip with { Strip = lightened });
                arch = Stronger(arch, Weaker(relieved, relieving));
            }
        }

        return _arches[strip] = arch;
    }

    /// <summary>Null unless every strip of the storey has an arch.</summary>
    private Evaluated? WeakestArch(int storey)
    {
        List<Evaluated?> arches = [.. _strips[storey].Select(ArchOf)];
        return arches.Contains(null) ? null : arches.MinBy(arch => arch?.Index);
    }

    // As the earthquake grows, the arches of the other storeys give way one by one, and each takes its ties with it.
    private Evaluated PastArch(HorizontalBending strip, double archIndex)
    {
        int storey = strip.From.Storey;
        IEnumerable<Evaluated> others = _strips
            .Where(level => level.Key != storey)
            .Select(level => WeakestArch(level.Key))
            .OfType<Evaluated>()
            .Where(arch => arch.Index > archIndex)
            .OrderBy(arch => arch.Index);
        Evaluated? survived = null;
        foreach (Evaluated next in others)
        {
            Evaluated wall = FreeWall(storey, next.Index);
            if (wall.Index <= next.Index)
            {
                return survived is null ? wall : Stronger(wall, survived);
            }

            survived = next;
        }

        Evaluated free = FreeWall(storey, double.PositiveInfinity);
        return survived is null ? free : Stronger(free, survived);
    }

    /// <summary>
    /// The weakest mechanism that moves the top of a storey, with only the ties whose arches reach an index.
    /// </summary>
    private Evaluated FreeWall(int storey, double index)
    {
        if (!_freeWalls.TryGetValue(index, out List<Evaluated>? mechanisms))
        {
            Facade free = facade.Untied(tier =>
                _strips.Contains(tier.Storey) && !(WeakestArch(tier.Storey)?.Index >= index)
            );
            mechanisms = _freeWalls[index] = [];
            IEnumerable<Mechanism> overturning = free.Tiers.Select(tier => new SimpleOverturning(free, tier));
            foreach (Mechanism mechanism in overturning.Concat(VerticalBending.Of(free)))
            {
                cancellation.ThrowIfCancellationRequested();
                if (mechanism.Obstacle is null && _strips.Any(level => mechanism.Moves(level.Key)))
                {
                    mechanisms.Add(evaluator.Evaluate(mechanism));
                }
            }
        }

        return mechanisms.Where(each => each.Mechanism.Moves(storey)).Aggregate(Weaker);
    }
}
