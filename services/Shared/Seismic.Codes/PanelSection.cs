namespace Seismic.Codes;

/// <summary>A masonry panel, m. For a spandrel the length is its depth and the height its span.</summary>
internal readonly record struct PanelSection(double Length, double Thickness, double Height)
{
    public double Area => Length * Thickness;

    /// <summary>b of [C8.7.1.16].</summary>
    public double ShapeFactor => double.ClampNative(Height / Length, 1, 1.5);
}
