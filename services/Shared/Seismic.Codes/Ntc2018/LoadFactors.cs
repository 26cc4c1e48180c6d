namespace Seismic.Codes.Ntc2018;

/// <summary>The partial factors on actions at the ultimate limit state: Tab. 2.6.I, column A1.</summary>
internal static class LoadFactors
{
    /// <summary>γG1, unfavourable.</summary>
    public const double Structural = 1.3;

    public const double StructuralFavourable = 1.0;

    /// <summary>γG2, unfavourable.</summary>
    public const double NonStructural = 1.5;

    public const double NonStructuralFavourable = 0.8;

    /// <summary>γQ, unfavourable. A favourable variable action is left out.</summary>
    public const double Variable = 1.5;

    public static readonly Clause Source = Ntc.Table("2.6.I");
}
