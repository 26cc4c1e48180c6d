using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.Core.Arches;

/// <summary>A ring with its loads, its thrust line and its reactions.</summary>
internal static class ArchDrawing
{
    private const int JointsPerDrawn = 5;

    public static Drawing Of(Arch arch, Joint[] ring, ThrustLine line)
    {
        Vec2 Pressure(Joint joint) =>
            joint.Centre + joint.Outwards * Math.Clamp(line.Eccentricity(joint), -arch.Span, arch.Span);
        Vec2 left = Pressure(ring[0]);
        Vec2 right = Pressure(ring[^1]);
        double arrow = arch.Span / 8;
        var drawing = new Drawing { CaptionWords = Words.Of("arch.caption", "The ring and its thrust line") };
        if (arch.Fill.Level > ring[0].Outer.Y)
        {
            drawing.Shapes.Add(
                Shapes.Polyline(
                    ShapeRole.Guide,
                    [ring[0].Outer, .. ring.Select(joint => Ring.TopOfFill(arch, joint.Outer)), ring[^1].Outer]
                )
            );
        }

        Vec2[] outline = [.. ring.Select(joint => joint.Inner), .. ring.Reverse().Select(joint => joint.Outer)];
        IEnumerable<Joint> drawn = ring.Where((_, index) => index % JointsPerDrawn == 0);
        drawing.Shapes.Add(Shapes.Polygon(ShapeRole.Masonry, outline));
        drawing.Shapes.Add(drawn.Select(joint => Shapes.Polyline(ShapeRole.Guide, [joint.Inner, joint.Outer])));
        drawing.Shapes.Add(Shapes.Polyline(ShapeRole.ThrustLine, ring.Select(Pressure)));
        bool isWithinRing = line.Offset(ring) < 1;
        if (!isWithinRing)
        {
            Joint furthest = ring.MaxBy(joint => Math.Abs(line.Eccentricity(joint)));
            drawing.Shapes.Add(Shapes.Point(ShapeRole.Hinge, Pressure(furthest)));
        }

        drawing.Shapes.Add([
            .. Loads(arch, ring, arrow),
            Shapes.Arrow(ShapeRole.Thrust, left, left - new Vec2(arrow, 0), Words.Name("H")),
            Shapes.Arrow(ShapeRole.Thrust, right, right + new Vec2(arrow, 0), Words.Name("H")),
            Shapes.Arrow(ShapeRole.Weight, left, left - new Vec2(0, arrow), Words.Name("VA")),
            Shapes.Arrow(ShapeRole.Weight, right, right - new Vec2(0, arrow), Words.Name("VB")),
        ]);
        return drawing;
    }

    private static IEnumerable<Shape> Loads(Arch arch, Joint[] ring, double arrow)
    {
        double top = Math.Max(arch.Fill.Level, ring.Max(joint => joint.Outer.Y));
        var extrados = new Interval(ring[0].Outer.X, ring[^1].Outer.X);
        foreach ((int index, (Interval loaded, _)) in arch.Pressures.Index())
        {
            Interval over = loaded.Intersect(extrados);
            double level = top + arrow * (index + 1) / 3;
            yield return Shapes.Polyline(
                ShapeRole.Weight,
                [new(over.Start, top), new(over.Start, level), new(over.End, level), new(over.End, top)],
                Words.Name($"q{index + 1}")
            );
        }

        foreach ((int index, (double at, _)) in arch.Forces.Index())
        {
            yield return Shapes.Arrow(
                ShapeRole.Weight,
                new(at, top + arrow),
                new(at, top),
                Words.Name($"P{index + 1}")
            );
        }
    }
}
