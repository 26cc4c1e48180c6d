namespace Seismic.Reporting.Graphics;

/// <summary>An A4 page, in points.</summary>
internal static class Page
{
    public const double Width = 595.3,
        Height = 841.9,
        Margin = 56.65,
        TopMargin = 64,
        BottomMargin = 62;
    public const double TextWidth = 482,
        TextHeight = Height - TopMargin - BottomMargin;

    /// <summary>The width of a picture that has a row to itself, and of one that shares it.</summary>
    public const double Full = 480,
        Half = Full / 2;
}
