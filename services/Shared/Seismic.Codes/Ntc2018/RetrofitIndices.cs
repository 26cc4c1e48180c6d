namespace Seismic.Codes.Ntc2018;

/// <summary>The ζE at SLV that a retrofit must reach.</summary>
internal static class RetrofitIndices
{
    public static readonly Clause ImprovementSource = Ntc.Section("8.4.2");
    public static readonly Clause UpgradeSource = Ntc.Section("8.4.3");

    /// <summary>For an improvement of a school in use class III, or of any building in class IV.</summary>
    public const double LeastImproved = 0.6;

    /// <summary>What an improvement must add to ζE in use class II, and in the rest of class III.</summary>
    public const double LeastGain = 0.1;

    /// <summary>The code sets no target for use class I.</summary>
    public static bool HasImprovementTarget(UseClass useClass) => useClass != UseClass.I;

    /// <summary>Whether the target is <see cref="LeastImproved"/>, whatever the building had before.</summary>
    public static bool HasFixedImprovement(UseClass useClass, bool isSchool) =>
        useClass == UseClass.Iv || (useClass == UseClass.Iii && isSchool);

    /// <param name="before">ζE of the building as it is.</param>
    public static double Improvement(double before, UseClass useClass, bool isSchool) =>
        HasFixedImprovement(useClass, isSchool) ? LeastImproved : before + LeastGain;

    /// <summary>0.8 where a change of use (c) or of use class (e) calls for the upgrade, and otherwise 1.</summary>
    public static double Upgrade(UpgradeCase upgradeCase) => upgradeCase is UpgradeCase.C or UpgradeCase.E ? 0.8 : 1.0;
}
