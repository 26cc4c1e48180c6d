namespace Seismic.Codes.Resisto;

/// <summary>An angle with sharp corners, mm: (A.14) to (A.16).</summary>
internal readonly record struct AngleSection(double Width, double Height, double Thickness)
{
    public double Area => Moment(1);

    /// <summary>From the free tip of the upright leg.</summary>
    public double Centroid => Moment(2) / Area;

    public double Inertia => Moment(3) - Area * Centroid * Centroid;

    public double TipModulus => Inertia / Centroid;

    public double HeelModulus => Inertia / (Height - Centroid);

    private double Moment(int power) =>
        (Width * Math.Pow(Height, power) - (Width - Thickness) * Math.Pow(Height - Thickness, power)) / power;
}
