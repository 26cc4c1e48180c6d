namespace Seismic.Codes.Circolare2019;

/// <summary>The greatest net pressure coefficient cp across a wall, whatever the building's proportions.</summary>
internal static class WindEnvelope
{
    /// <summary>The worst suction on a side wall, 0.9, with the internal pressure of C3.3.8.5, 0.2.</summary>
    public const double OuterWall = 1.1;

    /// <summary>Pressure on one face, 0.8, and suction on the other, 0.5.</summary>
    public const double FreeWall = 1.3;

    public static readonly Clause Source = Circolare.Section("C3.3.8.1.1");
}
