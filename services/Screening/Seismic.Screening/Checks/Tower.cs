using Seismic.Core.Checks;
using Seismic.Core.Members;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>LV1 of a tower: a cantilever under forces that grow with height (DPCM 2011, 5.4.4).</summary>
internal static class Tower
{
    private const string Clause = "DPCM 2011, 5.4.4";
    private const double ParticipatingMass = 0.85;

    /// <summary>
    /// The ultimate moment of a hollow rectangle with no tension, kNm. While the stress block stays within the end wall
    /// this is the directive's (N/2)(b − N / (0.85 a fd)); past it the block runs on along the side walls.
    /// </summary>
    /// <param name="strength">kPa.</param>
    public static double UltimateMoment(double across, double along, double wall, double axialLoad, double strength)
    {
        double left = axialLoad;
        double depth = 0;
        double moment = 0;
        foreach (
            (double width, double length) in (ReadOnlySpan<(double, double)>)
                [(across, wall), (2 * wall, along - 2 * wall), (across, wall)]
        )
        {
            double perMetre = PierStrength.CrushingLoad(width, strength),
                force = Math.Min(left, perMetre * length);
            moment += force * (along / 2 - depth - force / perMetre / 2);
            left = left - force;
            depth = depth + length;
        }

        return left > 0 ? 0 : Math.Max(0, moment);
    }

    public static CalculationSheet Assess(TowerFile file, SeismicSite site)
    {
        CalculationSheet sheet = HeritageSafety.Begin(
            Words.Of("heritage.lv1_assessment_tower", "LV1 assessment of a tower"),
            file.ConfidenceFactor
        );
        List<(double Base, double Centre, double Weight)> masses = [];
        double top = 0;
        foreach (TowerSector sector in file.Sectors)
        {
            masses.Add((top, top + sector.HeightM / 2, sector.WeightKn));
            top += sector.HeightM;
        }

        double weight = sheet.Put(
            "weight_kn",
            "W",
            masses.Sum(mass => mass.Weight),
            "kN",
            Words.Of("heritage.seismic_weight", "Seismic weight"),
            Clause
        );
        List<(string Place, double Capacity)> sections = [];
        foreach ((int index, TowerSector sector) in file.Sectors.Index())
        {
            double axial = masses.Skip(index).Sum(mass => mass.Weight);
            double arm =
                masses.Skip(index).Sum(mass => mass.Weight * mass.Centre * (mass.Centre - masses[index].Base))
                / masses.Sum(mass => mass.Weight * mass.Centre);
            foreach (
                (string axis, double across, double along) in new[]
                {
                    ("x", sector.SideYM, sector.SideXM),
                    ("y", sector.SideXM, sector.SideYM),
                }
            )
            {
                string id = $"sector_{index + 1}/{axis}";
                string place = Words.Of("heritage.sector_along", $"sector {index + 1}, along {axis}");
                double moment = sheet.Put(
                    $"{id}/moment_knm",
                    "Mu",
                    UltimateMoment(across, along, sector.WallThicknessM, axial, file.Strength),
                    "kNm",
                    Words.Of("heritage.ultimate_moment", $"Ultimate moment: {place}"),
                    Clause,
                    "(N/2) (b − N / (0.85 a fd))"
                );
                double capacity =
                    file.BehaviourFactor * moment / (ParticipatingMass * weight * file.ConfidenceFactor * arm);
                sections.Add(
                    (
                        place,
                        sheet.Put(
                            $"{id}/se_g",
                            "Se,i",
                            capacity,
                            "g",
                            Words.Of("heritage.spectral_ordinate_failure", $"Spectral ordinate at failure: {place}"),
                            Clause,
                            "q Mu Σ W z / (0.85 W FC Σ W z (z − z*))",
                            $"{file.BehaviourFactor} · {moment} / ({ParticipatingMass} · {weight} · {file.ConfidenceFactor} · {arm})"
                        )
                    )
                );
            }
        }

        (string weakest, double lowest) = sections.MinBy(section => section.Capacity);
        sheet.Put(
            "se_capacity_g",
            "Se,SLV",
            lowest,
            "g",
            Words.Of("heritage.spectral_ordinate_reaches_slv", "Spectral ordinate that reaches SLV"),
            Clause
        );
        sheet.LifeSafety = HeritageSafety.Compare(sheet, site, LimitState.Slv, lowest, spectrum =>
            spectrum.Horizontal(file.Period)
        );
        sheet.Conclude("governing", Words.Of("heritage.governed", "Governed by"), weakest);
        sheet.Warn(
            "tower-unconfirmed",
            Words.Of(
                "heritage.no_source_confirms_tower",
                "No source confirms the tower model, and no published example tests it. It leaves out openings, shear and the belfry's own mechanisms."
            )
        );
        return sheet;
    }
}
