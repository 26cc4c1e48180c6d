namespace Seismic.Codes.Resisto;

/// <summary>
/// Where the Resisto guideline sets out each local mechanism. Their equations are all cases of virtual work.
/// </summary>
internal static class ResistoMechanisms
{
    public static readonly Clause Activation = ResistoGuideline.Section("5.1.3");
    public static readonly Clause ActivationOrdinate = ResistoGuideline.Equation("17");
    public static readonly Clause SimpleOverturning = ResistoGuideline.Section("5.2.1");
    public static readonly Clause CompoundOverturning = ResistoGuideline.Section("5.2.2");
    public static readonly Clause VerticalBending = ResistoGuideline.Section("5.2.3");
    public static readonly Clause ReinforcedVerticalBending = ResistoGuideline.Section("5.2.3.2");
    public static readonly Clause UprightForce = ResistoGuideline.Equation("64");
    public static readonly Clause HorizontalBending = ResistoGuideline.Section("5.2.4");
    public static readonly Clause EndWallThrust = new("Resisto (43), (44)");
    public static readonly Clause ReinforcedHorizontalBending = ResistoGuideline.Section("5.2.4.2");
    public static readonly Clause LevelMoment = ResistoGuideline.Equation("102");
    public static readonly Clause LevelForce = ResistoGuideline.Equation("103");
    public static readonly Clause GableOverturning = ResistoGuideline.Section("5.2.5");
}
