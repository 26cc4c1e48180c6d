using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.BuildingFiles;

/// <summary>A site in Romania (P100-1/2013).</summary>
/// <param name="Ag">g.</param>
/// <param name="TC">s.</param>
/// <param name="ImportanceClass">From 1 to 4.</param>
internal sealed record RomanianGround(double Ag, double TC, int ImportanceClass)
{
    public static RomanianGround Read(Fields site)
    {
        double corner = site.Number("tc_s", new Bounds(0.7, 1.6));
        if (corner is not (0.7 or 1.0 or 1.6 or double.NaN))
        {
            site.Problem("tc_s", Words.Of("building.corner_period_choices", "is one of 0.7, 1.0 and 1.6."));
        }

        return new RomanianGround(
            site.Number("ag_g", new Bounds(0.05, 0.5)),
            corner,
            (int)site.Option("importance_class", new Bounds(1, 4), 3)
        );
    }
}
