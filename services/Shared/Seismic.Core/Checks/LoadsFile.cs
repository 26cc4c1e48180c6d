using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Checks;

/// <param name="Faces">The building's height and depth, and the height at which the pressure is wanted, m.</param>
internal sealed record WindSite(
    int Zone,
    ExposureCategory Exposure,
    double Topography,
    double Dynamic,
    double Internal,
    IReadOnlyList<(double Height, double Depth, double Z)> Faces
);

/// <summary>A `loads` check once it has been read; a part that was left out is null.</summary>
/// <param name="Altitude">m.</param>
internal sealed record LoadsFile(
    double Altitude,
    WindSite? Wind,
    SnowRoof? Snow,
    RoofInput? Roof,
    IReadOnlyList<double> Widths,
    CombinationsInput? Combinations
)
{
    private const int MostEntries = 200,
        MostVariables = 20;

    public static LoadsFile? Read(LoadsCheck input, Fields loads)
    {
        if (input is { Wind: null, Snow: null, Roof: null, Combinations: null })
        {
            loads.Problem("", Words.Of("check.no_loads", "give at least one of wind, snow, roof and combinations."));
        }

        bool needsAltitude =
            input.Wind is not null
            || input.Snow is not null
            || input.Combinations?.Variables.Any(action => action.Category == ActionCategory.Snow) == true;
        double altitude = needsAltitude || input.HasAltitudeM ? loads.Number("altitude_m", SnowRoof.Altitudes) : 0;
        return loads.IfSound(
            new LoadsFile(
                altitude,
                input.Wind is null ? null : ReadWind(loads.Child("wind")),
                input.Snow is null ? null : SnowRoof.Read(loads.Child("snow"), altitude),
                input.Roof is null ? null : ReadRoof(input.Roof, loads.Child("roof")),
                loads.HasLength("tributary_widths_m", 0, MostEntries)
                    ? loads.Numbers("tributary_widths_m", new Bounds(0.05, 50))
                    : [],
                input.Combinations is null ? null : ReadCombinations(input.Combinations, loads.Child("combinations"))
            )
        );
    }

    private static WindSite ReadWind(Fields wind)
    {
        var heights = new Bounds(0.5, 200);
        List<(double, double, double)> faces = [];
        foreach ((_, Fields face) in wind.Each<WindFace>("faces", 1, MostEntries))
        {
            double height = face.Number("height_m", heights);
            double depth = face.Number("depth_m", Bounds.WallLength);
            faces.Add((height, depth, face.OptionalNumber("z_m", heights) ?? height));
            if (height > 5 * depth)
            {
                face.Problem(
                    "height_m",
                    Words.Of(
                        "check.face_too_tall",
                        "is more than 5 times the depth, where the pressure coefficients end."
                    )
                );
            }
        }

        return new WindSite(
            wind.Count("zone", 1, 9) ?? 0,
            wind.RequiredChoice<ExposureCategory>("exposure"),
            wind.Option("topography_factor", new Bounds(1, 2), 1),
            wind.Option("dynamic_factor", new Bounds(0.5, 2), 1),
            wind.Option("internal_pressure_factor", Bounds.Share, 0.2),
            faces
        );
    }

    private static RoofInput ReadRoof(RoofInput input, Fields roof)
    {
        roof.Number("area_m2", new Bounds(1, 1e5));
        roof.Number("unit_weight_kn_m3", new Bounds(2, 80));
        roof.Number("g2_kn_m2", Bounds.AreaLoad);
        foreach ((_, Fields member) in roof.Each<RoofMember>("members", 1, MostEntries))
        {
            member.Number("width_m", new Bounds(0.005, 2));
            member.Number("depth_m", new Bounds(0.005, 2));
            member.Number("length_m", new Bounds(0.1, 60));
            member.Count("count", 1, 100_000);
        }

        return input;
    }

    private static CombinationsInput ReadCombinations(CombinationsInput input, Fields combinations)
    {
        const int LongestUnit = 12;
        combinations.Text("unit", LongestUnit);
        combinations.Number("g1", Bounds.SignedForce);
        combinations.Number("g2", Bounds.SignedForce);
        foreach ((_, Fields action) in combinations.Each<VariableAction>("variables", 0, MostVariables))
        {
            action.RequiredChoice<ActionCategory>("category");
            action.Number("effect", Bounds.SignedForce);
        }

        if (input.Seismic is not null)
        {
            Fields seismic = combinations.Child("seismic");
            seismic.Number("x", Bounds.SignedForce);
            seismic.Number("y", Bounds.SignedForce);
            seismic.OptionalNumber("z", Bounds.SignedForce);
        }

        return input;
    }
}
