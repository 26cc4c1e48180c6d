using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Materials;
using Seismic.Evidence.Buildings;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Model;

namespace Seismic.Evidence.Validation;

/// <summary>What the program gives a tested wall.</summary>
/// <param name="Strength">kN.</param>
/// <param name="ShearDrift">Its limit at SLC if it fails in shear.</param>
/// <param name="FlexureDrift">Its limit at SLC if it fails in bending.</param>
internal sealed record WallPrediction(double Strength, bool InShear, double ShearDrift, double FlexureDrift)
{
    public double Drift => InShear ? ShearDrift : FlexureDrift;
}

/// <summary>A shear-compression test: m and kN.</summary>
/// <param name="Material">As a building file would give it.</param>
/// <param name="ShearSpan">From the base to the point of no moment.</param>
/// <param name="Strength">The mean of the peak shears in the two directions.</param>
internal sealed record LaboratoryWall(
    string Name,
    MaterialInput Material,
    PanelSection Section,
    double ShearSpan,
    double AxialLoad,
    double Strength
)
{
    private static readonly SiteInput AnySite = Examples.House.Site;

    /// <summary>By the pushover's own law, with the middle of Table C8.5.I for what is not given, and FC = 1.</summary>
    public WallPrediction Predict()
    {
        Building building = BuildingFile.Read(Box()).States[0].Building;
        FrameMember pier = FrameBuilder.Build(building).Frame.Members.First(member => member.Masonry is not null);
        var specimen = new FrameMember
        {
            DepthM = Section.Length,
            ThicknessM = Section.Thickness,
            Masonry = pier.Masonry,
        };
        var law = new MemberLaw(specimen, Section.Height, 1, 1, 1);
        var limits = new Limit[MemberLaw.MostLimits];

        // A shear V gives the basic moments sway = V H/2 and bow = V (H0 − H/2).
        double half = Section.Height / 2;
        (double strength, bool inShear) = limits
            .Take(law.Limits(AxialLoad, limits))
            .Min(limit => (limit.Intercept / (half + limit.Slope * Math.Abs(ShearSpan - half)), limit.IsShear));

        Masonry masonry = building.Walls[0].Storeys[0].Masonry;
        double flexure = PierStrength.FlexureDriftLimit(Section, masonry.Design(1), AxialLoad, masonry.Drifts.Flexure);
        return new WallPrediction(strength, inShear, pier.ShearDriftLimit, flexure);
    }

    public double Ratio() => Predict().Strength / Strength;

    // The material reaches the pier as it does for a user: through a building file and its mesh.
    private BuildingInput Box()
    {
        PlanPoint[] corners =
        [
            new() { X = 0, Y = 0 },
            new() { X = 4, Y = 0 },
            new() { X = 4, Y = 4 },
            new() { X = 0, Y = 4 },
        ];
        IEnumerable<WallInput> walls = corners.Select(
            (corner, index) =>
                new WallInput
                {
                    Id = $"w{index + 1}",
                    FromM = corner,
                    ToM = corners[(index + 1) % corners.Length],
                    ThicknessM = 0.4,
                }
        );
        var floor = new FloorInput
        {
            Storey = 1,
            OutlineM = { corners },
            SpanAngleDeg = 0,
            Diaphragm = Diaphragm.Rigid,
            G1KnM2 = 1,
        };
        return new BuildingInput
        {
            FormatVersion = 1,
            Site = AnySite,
            KnowledgeLevel = KnowledgeLevel.Lc2,
            ConfidenceFactor = 1,
            Materials = { new MaterialInput(Material) { Id = "tested" } },
            Storeys = { new StoreyInput { HeightM = 3 } },
            Walls = { walls },
            Floors = { floor },
        };
    }
}
