namespace Seismic.Codes.Resisto;

/// <summary>The sizes of the modules, and the clearances of the guideline's layout in its 5.3, m.</summary>
internal static class ResistoDimensions
{
    public static readonly Clause Source = ResistoGuideline.Section("2.1");

    public const double ModuleHeight = 1.48;
    public const double WidestModule = 1.20;
    public const double SmallestModule = 0.60;
    public const double NarrowestModule = 0.30;

    public const double BaseClearance = 0.10;
    public const double CornerClearance = 0.20;
    public const double OpeningClearance = 0.15;

    /// <summary>Of the steel kerb at each floor.</summary>
    public const double KerbDepth = 0.20;

    /// <summary>To the kerb's axis.</summary>
    public const double KerbBelowFloor = 0.14;

    /// <summary>From the edge of a module.</summary>
    public const double BoltInset = 0.045;

    /// <summary>From the edge of a module.</summary>
    public const double AnchorInset = 0.078;
}
