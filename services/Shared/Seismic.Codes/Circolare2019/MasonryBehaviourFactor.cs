namespace Seismic.Codes.Circolare2019;

/// <summary>The behaviour factor of an existing masonry building, for a linear analysis.</summary>
internal static class MasonryBehaviourFactor
{
    public static readonly Clause Source = Circolare.Section("C8.5.5.1");

    /// <summary>q = q0 · αu/α1 · KR, with the αu/α1 that is allowed without a non-linear analysis.</summary>
    /// <param name="hollowBlocks">Whether it has walls of artificial blocks with voids.</param>
    public static double Of(bool hollowBlocks, bool regularInPlan, bool regularInHeight)
    {
        double basic = hollowBlocks ? 1.75 : 2.0;
        double overstrength = regularInPlan ? 1.5 : 1.25;
        double regularity = regularInHeight ? 1 : 0.75;
        return basic * overstrength * regularity;
    }
}
