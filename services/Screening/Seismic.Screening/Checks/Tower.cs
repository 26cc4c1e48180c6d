using Seismic.Codes;
using Seismic.Codes.Heritage2011;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;

namespace Seismic.Screening.Checks;

/// <summary>LV1 of a tower: a cantilever under forces that grow with height (DPCM 2011, 5.4.4).</summary>
internal static class Tower
{
    private static readonly Clause Source = TowerModel.Source;

    public static CalculationSheet Assess(TowerFile file, SeismicSite site)
    {
        CalculationSheet sheet = HeritageSafety.Begin(
            Words.Of("heritage.lv1_assessment_tower", "LV1 assessment of a tower"),
            file.ConfidenceFactor
        );
        List<double> bases = [];
        List<(double Height, double Weight)> masses = [];
        double top = 0;
        foreach (TowerSector sector in file.Sectors)
        {
            bases.Add(top);
            masses.Add((top + sector.HeightM / 2, sector.WeightKn));
            top += sector.HeightM;
        }

        double weight = sheet.Put(
            "weight_kn",
            "W",
            masses.Sum(mass => mass.Weight),
            "kN",
            Words.Of("heritage.seismic_weight", "Seismic weight"),
            Source
        );
        List<(Words Place, double Capacity)> sections = [];
        foreach ((int index, TowerSector sector) in file.Sectors.Index())
        {
            double axial = masses.Skip(index).Sum(mass => mass.Weight);
            double arm = TowerModel.Arm(masses, bases[index]);
            (string Axis, double Across, double Along)[] directions =
            [
                ("x", sector.SideYM, sector.SideXM),
                ("y", sector.SideXM, sector.SideYM),
            ];
            foreach ((string axis, double across, double along) in directions)
            {
                string id = $"sector_{index + 1}/{axis}";
                Words place = Words.Of("heritage.sector_along", $"sector {index + 1}, along {axis}");
                double moment = sheet.Put(
                    $"{id}/moment_knm",
                    "Mu",
                    TowerModel.UltimateMoment(across, along, sector.WallThicknessM, axial, file.Strength),
                    "kNm",
                    Words.Of("heritage.ultimate_moment", $"Ultimate moment: {place}"),
                    Source,
                    "(N/2) (b − N / (0.85 a fd))"
                );
                double capacity = sheet.Put(
                    $"{id}/se_g",
                    "Se,i",
                    TowerModel.SpectralCapacity(file.BehaviourFactor, moment, weight, file.ConfidenceFactor, arm),
                    "g",
                    Words.Of("heritage.spectral_ordinate_failure", $"Spectral ordinate at failure: {place}"),
                    Source,
                    "q Mu Σ W z / (0.85 W FC Σ W z (z − z*))",
                    $"{file.BehaviourFactor} · {moment} / ({TowerModel.ParticipatingMass} · {weight} · {file.ConfidenceFactor} · {arm})"
                );
                sections.Add((place, capacity));
            }
        }

        (Words weakest, double lowest) = sections.MinBy(section => section.Capacity);
        sheet.Put(
            "se_capacity_g",
            "Se,SLV",
            lowest,
            "g",
            Words.Of("heritage.spectral_ordinate_reaches_slv", "Spectral ordinate that reaches SLV"),
            Source
        );
        sheet.LifeSafety = HeritageSafety.Compare(sheet, site, LimitState.Slv, lowest, spectrum =>
            spectrum.Horizontal(file.Period)
        );
        sheet.Conclude("governing", Words.Of("heritage.governed_by", "Governed by"), weakest);
        sheet.Warn(
            "tower-unconfirmed",
            Words.Of(
                "heritage.tower_unconfirmed",
                "No source confirms the tower model, and no published example tests it. It leaves out "
                    + "openings, shear and the belfry's own mechanisms."
            )
        );
        return sheet;
    }
}
