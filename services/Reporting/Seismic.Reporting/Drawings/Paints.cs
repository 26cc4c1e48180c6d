using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Drawings;

/// <summary>How the parts of a building look in every drawing.</summary>
internal static class Paints
{
    public static readonly Paint Masonry = new(Palette.Rgb(0xE9E3D8), Palette.Muted, 0.4);
    public static readonly Paint CutWall = new(Palette.Muted, Palette.Muted, 0.3);
    public static readonly Paint Opening = new(Palette.White, Palette.Muted, 0.4);
    public static readonly Paint Concrete = new(Palette.Faint, Palette.Muted, 0.4);
    public static readonly Paint Floor = new(Palette.Shade, Palette.Faint, 0.3);
    public static readonly Paint Strengthened = new(Palette.Red, Palette.Red, 0.3);
    public static readonly Paint Pier = new(Palette.Sky.Tint(0.4), Palette.Blue, 0.4);
    public static readonly Paint Spandrel = new(Palette.Green.Tint(0.3), Palette.Green, 0.4);
    public static readonly Paint Node = new(Palette.Ink, null);
    public static readonly Paint Moving = new(Palette.Orange.Tint(0.45), Palette.Ink, 0.6);
    public static readonly Paint Displaced = Paint.Line(Palette.Muted, 0.5, [2.5, 1.5]);
    public static readonly Paint Ground = Paint.Line(Palette.Ink, 1.1);
    public static readonly Paint Link = Paint.Line(Palette.Ink, 0.5);
    public static readonly Paint Tie = Paint.Line(Palette.Red, 1.1);
    public static readonly Paint Guide = Paint.Line(Palette.Faint, 0.4);

    public static Paint Of(ShapeRole role) =>
        role switch
        {
            ShapeRole.Masonry => Masonry,
            ShapeRole.MovingBody => Moving,
            ShapeRole.Displaced => Displaced,
            ShapeRole.Opening => Opening,
            ShapeRole.Ground => Ground,
            ShapeRole.Hinge => new Paint(Palette.White, Palette.Ink, 1),
            ShapeRole.Weight => Paint.Line(Palette.Ink, 0.9),
            ShapeRole.SeismicForce => Paint.Line(Palette.Red, 0.9),
            ShapeRole.Thrust => Paint.Line(Palette.Pink, 0.9),
            ShapeRole.Restraint => Paint.Line(Palette.Blue, 0.9),
            ShapeRole.ThrustLine => Paint.Line(Palette.Bad, 1.2),
            ShapeRole.Reinforcement => new Paint(Palette.Green.Tint(0.3), Palette.Green, 1),
            ShapeRole.Concrete => Concrete,
            _ => Guide,
        };

    public static Paint Of(MemberState state) =>
        state switch
        {
            MemberState.FlexureYielded => Damaged(Palette.Sky.Tint(0.7)),
            MemberState.ShearYielded => Damaged(Palette.Rgb(0xF5D547)),
            MemberState.Residual => Damaged(Palette.Pink),
            MemberState.FlexureFailed => Damaged(Palette.Accent),
            MemberState.ShearFailed => Damaged(Palette.Bad),
            _ => Damaged(Palette.Rule),
        };

    private static Paint Damaged(OxyPlot.OxyColor fill) => new(fill, Palette.Muted, 0.3);
}
