namespace Seismic.Codes.Circolare2019;

/// <summary>A member in a concrete jacket, which is taken as one section with its core.</summary>
internal static class ConcreteJacketing
{
    public static readonly Clause Source = Circolare.Section("C8.7.4.2.1");

    /// <summary>On the shear strength, the moment and the yield rotation: [C8.7.4.1] to [C8.7.4.3].</summary>
    public const double Reduction = 0.9;
}
