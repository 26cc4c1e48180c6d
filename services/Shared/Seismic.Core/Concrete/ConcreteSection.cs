using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.Concrete;

/// <summary>A bar: its distances from one side and from the top, m, and its area, m².</summary>
internal readonly record struct Bar(double Aside, double Down, double Area);

/// <summary>A rectangular section, bent so that its top is compressed. Metres.</summary>
/// <param name="Cover">To the centre of the outer bars.</param>
/// <param name="Stirrups">The area of the legs in one direction, per metre of member, m²/m.</param>
/// <param name="DetailingFactor">
/// On the ultimate chord rotation, for laps and for the lack of seismic detailing.
/// </param>
internal sealed record ConcreteSection(
    ConcreteMaterial Material,
    double Width,
    double Depth,
    double Cover,
    Bar[] Reinforcement,
    double BarDiameter,
    double Stirrups,
    double StirrupSpacing,
    bool HookedStirrups,
    double DetailingFactor
)
{
    public bool IsWall { get; init; }

    /// <summary>Whether it is a concrete jacket with its core, taken as one.</summary>
    public bool IsJacketed { get; init; }

    public SteelCage? Cage { get; init; }

    public FibreSheets? Fibres { get; init; }

    public double Area => Width * Depth;

    public double EffectiveDepth => Depth - Cover;

    public double LeverArm => Depth - 2 * Cover;

    /// <summary>Of the truss that carries shear (NTC 4.1.2.3.5.2).</summary>
    public double ShearArm => ConcreteShear.LeverArm(EffectiveDepth);

    public double Steel => Reinforcement.Sum(bar => bar.Area);

    public double TopSteel => Reinforcement.Where(bar => bar.Down < Cover + 1e-6).Sum(bar => bar.Area);

    public double BottomSteel => Reinforcement.Where(bar => bar.Down > EffectiveDepth - 1e-6).Sum(bar => bar.Area);

    /// <summary>On the moment, the shear strength and the yield rotation, by [C8.7.4.1] to [C8.7.4.3].</summary>
    public double JacketFactor => IsJacketed ? ConcreteJacketing.Reduction : 1;

    public static ConcreteSection? Read(Fields section, ConcreteMaterial? material)
    {
        int problems = section.Findings.Problems.Count;
        double width = section.Number("width_m", new Bounds(0.1, 3));
        double depth = section.Number("depth_m", new Bounds(0.1, 12));
        double cover = section.Option("cover_m", new Bounds(0.015, 0.15), 0.04);
        double diameter = section.Number("bar_diameter_mm", new Bounds(6, 40));
        int? top = section.Count("bars_top", 2, 30);
        int? bottom = section.Count("bars_bottom", 2, 30);
        int? side = section.Count("bars_side", 0, 100);
        double spacing = section.Number("stirrup_spacing_m", new Bounds(0.03, 1));
        double stirrups =
            section.Option("stirrup_legs", new Bounds(2, 12), 2)
            * Bars.Area(section.Number("stirrup_diameter_mm", new Bounds(4, 20)))
            / spacing;
        double? lap = section.OptionalNumber("lap_m", new Bounds(0.05, 5));
        if (3 * cover > Math.Min(width, depth))
        {
            section.Problem(
                "cover_m",
                Words.Of(
                    "concrete.cover_leaves_no_core",
                    "leaves no core: it must be at most a third of the shorter side."
                )
            );
        }

        if (
            section.Findings.Problems.Count > problems
            || material is null
            || top is null
            || bottom is null
            || side is null
        )
        {
            return null;
        }

        double detailing = UltimateRotation.DetailingFactor(
            section.Has("seismic_detailing"),
            lap * Units.MmPerM / diameter,
            section.Has("plain_bars")
        );

        return new ConcreteSection(
            material,
            width,
            depth,
            cover,
            Ring(width, depth, cover, top.Value, bottom.Value, side.Value, Bars.Area(diameter)),
            diameter / Units.MmPerM,
            stirrups,
            spacing,
            section.Has("hooked_stirrups"),
            detailing
        );
    }

    /// <summary>Bars evenly spaced round a rectangle.</summary>
    public static Bar[] Ring(double width, double depth, double cover, int top, int bottom, int side, double area)
    {
        IEnumerable<Bar> Row(int count, double down) =>
            Enumerable
                .Range(0, count)
                .Select(index => new Bar(double.Lerp(cover, width - cover, index / (count - 1.0)), down, area));
        return
        [
            .. Row(top, cover),
            .. Enumerable
                .Range(1, side)
                .SelectMany(row => Row(2, double.Lerp(cover, depth - cover, row / (side + 1.0)))),
            .. Row(bottom, depth - cover),
        ];
    }

    /// <summary>Bent the other way, with its bottom compressed.</summary>
    public ConcreteSection Flipped() =>
        this with
        {
            Reinforcement = [.. Reinforcement.Select(bar => bar with { Down = Depth - bar.Down })],
            Fibres = Fibres?.Flipped(),
        };

    /// <summary>Bent in the plane of its width.</summary>
    public ConcreteSection Turned() =>
        this with
        {
            Width = Depth,
            Depth = Width,
            Reinforcement = [.. Reinforcement.Select(bar => new Bar(bar.Down, bar.Aside, bar.Area))],
        };
}
