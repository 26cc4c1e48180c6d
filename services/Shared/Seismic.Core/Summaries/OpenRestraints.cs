namespace Seismic.Core.Summaries;

/// <summary>The restraints that a verdict rests on, and whose strength the file does not give.</summary>
internal static class OpenRestraints
{
    /// <summary>The most loaded of each kind.</summary>
    public static IEnumerable<RestraintResult> Of(StateResult state) =>
        state
            .Restraints.Where(restraint => !restraint.HasCapacityKnM)
            .OrderByDescending(restraint => Math.Round(restraint.DemandKnM, 9))
            .DistinctBy(restraint => restraint.Kind)
            .OrderBy(restraint => restraint.Kind);
}
