namespace Seismic.Reporting.Graphics;

/// <summary>An A4 page, in points.</summary>
internal static class Page
{
    public const double Width = 595.3;
    public const double Height = 841.9;
    public const double Margin = 56.65;
    public const double TopMargin = 64;
    public const double BottomMargin = 62;
    public const double TextWidth = 482;
    public const double TextHeight = Height - TopMargin - BottomMargin;

    /// <summary>The width of a picture that has a row to itself, and of one that shares it.</summary>
    public const double Full = 480;
    public const double Half = Full / 2;
}
