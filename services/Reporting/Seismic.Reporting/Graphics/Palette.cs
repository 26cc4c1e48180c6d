using OxyPlot;

namespace Seismic.Reporting.Graphics;

internal static class Palette
{
    public static readonly OxyColor Ink = Rgb(0x1C232B);
    public static readonly OxyColor Muted = Rgb(0x56616D);
    public static readonly OxyColor Faint = Rgb(0x9AA3AD);
    public static readonly OxyColor Rule = Rgb(0xD5DAE0);
    public static readonly OxyColor Shade = Rgb(0xEEF1F5);
    public static readonly OxyColor White = Rgb(0xFFFFFF);
    public static readonly OxyColor Accent = Rgb(0x1F4468);
    public static readonly OxyColor Good = Rgb(0x0B6B3A);
    public static readonly OxyColor Bad = Rgb(0xB3261E);

    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    public static readonly OxyColor Blue = Rgb(0x0072B2);
    public static readonly OxyColor Red = Rgb(0xD55E00);
    public static readonly OxyColor Green = Rgb(0x009E73);
    public static readonly OxyColor Pink = Rgb(0xCC79A7);
    public static readonly OxyColor Orange = Rgb(0xE69F00);
    public static readonly OxyColor Sky = Rgb(0x56B4E9);

    public static OxyColor Rgb(uint rgb) => OxyColor.FromUInt32(0xFF000000 | rgb);

    public static OxyColor Series(int index) => new[] { Blue, Red, Green, Pink, Orange, Sky }[index % 6];

    public static OxyColor Of(Outcome outcome, OxyColor otherwise) =>
        outcome switch
        {
            Outcome.Verified => Good,
            Outcome.NotVerified => Bad,
            _ => otherwise,
        };

    /// <summary>"1C232B".</summary>
    public static string Hex(this OxyColor colour) => $"{colour.R:X2}{colour.G:X2}{colour.B:X2}";

    /// <param name="strength">From 0 for white to 1 for the colour itself.</param>
    public static OxyColor Tint(this OxyColor colour, double strength) =>
        OxyColor.Interpolate(White, OxyColor.FromAColor(255, colour), strength);
}
