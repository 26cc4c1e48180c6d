using NetTopologySuite.Geometries;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Members;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

internal static class FloorReader
{
    // m.
    private const double ShortestBeam = 0.5;
    private const double LongestBeam = 30;

    /// <summary>Those that could be read.</summary>
    public static List<Floor> ReadFloors(BuildingInput input, Fields file, int storeys)
    {
        bool needsAltitude =
            input.Site is { Romania: null }
            && (input.Site.HasAltitudeM || input.Floors.Any(floor => floor.Snow is not null));
        double? altitude = needsAltitude ? file.Child("site").Number("altitude_m", SnowRoof.Altitudes) : null;
        List<Floor> floors = [];
        Dictionary<int, int> countByStorey = [];
        foreach ((FloorInput given, Fields fields) in file.Each<FloorInput>("floors"))
        {
            int number = countByStorey.GetValueOrDefault(given.Storey) + 1;
            countByStorey[given.Storey] = number;
            if (ReadFloor(given, fields, storeys, ReadSnow(fields, altitude)) is { } floor)
            {
                floors.Add(floor with { Number = number });
            }
        }

        return floors;
    }

    private static SnowRoof? ReadSnow(Fields floor, double? altitude)
    {
        if (floor.Has("snow") && altitude is null)
        {
            floor.Problem(
                "snow",
                Words.Of(
                    "building.snow_needs_italian_site",
                    "follows NTC 2018, and needs an Italian site: elsewhere give it as q_kn_m2, with its psi2."
                )
            );
        }

        return floor.Has("snow") && altitude is { } known ? SnowRoof.Read(floor.Child("snow"), known) : null;
    }

    private static Floor? ReadFloor(FloorInput input, Fields floor, int storeys, SnowRoof? snow)
    {
        int? storey = floor.Count("storey", 1, storeys);
        Polygon? outline = Outlines.Read(floor, leastArea: 0.1);
        double angle = floor.Number("span_angle_deg", Bounds.Angle);
        double crossShare = floor.Number("cross_span_share", Bounds.Share);
        double load = WallParts.SeismicAreaLoad(floor) + (snow?.SeismicLoad ?? 0);
        Diaphragm diaphragm = floor.RequiredChoice<Diaphragm>("diaphragm");
        MembraneStiffness stiffness = ReadStiffness(floor, diaphragm);
        Actions actions = Actions.OfFloor(input.G1KnM2, input.G2KnM2, input.QKnM2, input.Psi2);
        double? anchorCapacity = WallParts.ReadAnchorCapacity(floor, "tied_to_walls");
        double? shearCapacity = floor.OptionalNumber("shear_capacity_kn_m", Bounds.LineCapacity);
        if (storey is not { } level || outline is null || double.IsNaN(angle + crossShare + load))
        {
            return null;
        }

        Vec2 span = Vec2.FromAngle(angle);
        bool isTied = floor.Has("tied_to_walls");
        double snowLoad = snow?.Load ?? 0;
        return new Floor(floor.Path, level, outline, span, crossShare, load, diaphragm, stiffness, isTied)
        {
            Snow = snow,
            Actions = actions with { Snow = snowLoad },
            AnchorCapacity = anchorCapacity,
            ShearCapacity = shearCapacity,
            UltimateLoad = VerticalLoad.Fundamental(input.G1KnM2, input.G2KnM2, input.QKnM2, snowLoad),
        };
    }

    public static Beam? ReadBeam(Fields beam, int storeys)
    {
        int? storey = beam.Count("storey", 1, storeys);
        Vec2 from = beam.Point("from_m");
        Vec2 to = beam.Point("to_m");
        double width = beam.Number("width_m", new Bounds(0.1, 2));
        double length = (to - from).Length;
        var section = ConcreteBeam.Read(beam);
        if (length is < ShortestBeam or > LongestBeam)
        {
            beam.Problem(
                "to_m",
                Words.Of(
                    "building.beam_length",
                    $"the beam is {length:0.###} m long; a beam spans from {ShortestBeam} to {LongestBeam} m."
                )
            );
            return null;
        }

        return storey is { } level && section is not null && !double.IsNaN(width + length)
            ? new Beam(beam.Path, level, Axis.Through(from, to), length, width, section)
            : null;
    }

    public static MembraneStiffness ReadStiffness(Fields floor, Diaphragm diaphragm)
    {
        string[] keys = ["floor_type", "shear_stiffness_kn_m", "span_stiffness_kn_m", "cross_stiffness_kn_m"];
        if (diaphragm != Diaphragm.Flexible)
        {
            foreach (string key in keys.Where(key => diaphragm != Diaphragm.Unspecified && floor.Has(key)))
            {
                floor.Problem(
                    key,
                    Words.Of("building.needs_flexible_diaphragm", "applies only with `diaphragm: flexible`.")
                );
            }

            return default;
        }

        var typical = MembraneStiffness.For(floor.Choice("floor_type", FloorType.SingleBoarding));
        if (!floor.Has("shear_stiffness_kn_m"))
        {
            floor.Findings.Warn(
                "floor-stiffness-unconfirmed",
                Words.Of(
                    "building.floor_stiffness_indicative",
                    "A flexible floor takes an indicative stiffness for its type, which no source confirms. "
                        + "Give shear_stiffness_kn_m where it is known."
                )
            );
        }

        var bounds = new Bounds(10, 1e8);
        return new MembraneStiffness(
            floor.Option("span_stiffness_kn_m", bounds, typical.AlongSpan),
            floor.Option("cross_stiffness_kn_m", bounds, typical.AcrossSpan),
            floor.Option("shear_stiffness_kn_m", bounds, typical.Shear)
        );
    }
}
