using NetTopologySuite.Geometries;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Members;

namespace Seismic.Core.Buildings.Readers;

internal static class FloorReader
{
    /// <summary>Those that could be read.</summary>
    public static List<Floor> ReadFloors(BuildingInput input, Fields file, int storeys)
    {
        bool needsAltitude =
            input.Site is { Romania: null }
            && (input.Site.HasAltitudeM || input.Floors.Any(floor => floor.Snow is not null));
        double? altitude = needsAltitude ? file.Child("site").Number("altitude_m", SnowRoof.Altitudes) : null;
        return
        [
            .. file.Each<FloorInput>("floors")
                .Select(floor => ReadFloor(floor.Item, floor.Fields, storeys, ReadSnow(floor.Fields, altitude)))
                .OfType<Floor>(),
        ];
    }

    private static SnowRoof? ReadSnow(Fields floor, double? altitude)
    {
        if (floor.Has("snow") && altitude is null)
        {
            floor.Problem(
                "snow",
                Words.Of(
                    "building.follows_ntc_needs_italian",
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
        double angle = floor.Number("span_angle_deg", new Bounds(-360, 360));
        double crossShare = floor.Number("cross_span_share", Bounds.Share);
        double load = WallParts.SeismicAreaLoad(floor) + (snow?.SeismicLoad ?? 0);
        Diaphragm diaphragm = floor.RequiredChoice<Diaphragm>("diaphragm");
        MembraneStiffness stiffness = ReadStiffness(floor, diaphragm);
        Actions actions = Actions.OfFloor(input.G1KnM2, input.G2KnM2, input.QKnM2, input.Psi2);
        double? anchorCapacity = WallParts.ReadAnchorCapacity(floor, "tied_to_walls");
        double? shearCapacity = floor.OptionalNumber("shear_capacity_kn_m", Bounds.LineCapacity);
        return storey is { } level && outline is not null && !double.IsNaN(angle + crossShare + load)
            ? new Floor(
                floor.Path,
                level,
                outline,
                Vec2.FromAngle(angle),
                crossShare,
                load,
                diaphragm,
                stiffness,
                floor.Has("tied_to_walls")
            )
            {
                Snow = snow,
                Actions = actions with { Snow = snow?.Load ?? 0 },
                AnchorCapacity = anchorCapacity,
                ShearCapacity = shearCapacity,
                UltimateLoad = VerticalLoad.Fundamental(input.G1KnM2, input.G2KnM2, input.QKnM2, snow?.Load ?? 0),
            }
            : null;
    }

    public static Beam? ReadBeam(Fields beam, int storeys)
    {
        int? storey = beam.Count("storey", 1, storeys);
        Vec2 from = beam.Point("from_m");
        Vec2 to = beam.Point("to_m");
        double width = beam.Number("width_m", new Bounds(0.1, 2)),
            length = (to - from).Length;
        var section = ConcreteBeam.Read(beam);
        if (length is < 0.5 or > 30)
        {
            beam.Problem(
                "to_m",
                Words.Of(
                    "building.beam_m_long_beam",
                    $"the beam is {length:0.###} m long; a beam spans from 0.5 to 30 m."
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
                    Words.Of("building.applies_only_diaphragm_flexible", "applies only with `diaphragm: flexible`.")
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
                    "building.flexible_floor_takes_indicative",
                    "A flexible floor takes an indicative stiffness for its type, which no source confirms. Give shear_stiffness_kn_m where it is known."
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
