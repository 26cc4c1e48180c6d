using System.Text.Json.Nodes;
using Seismic.Core.Checks;
using Seismic.Core.Messages;
using Seismic.Core.Sites;
using Seismic.Evidence.Buildings;
using Seismic.LocalMechanisms.Checks;
using Seismic.LocalMechanisms.Evaluation;

namespace Seismic.Evidence.Cases;

/// <summary>Answers the cases of chapter 5 as a user would: by a `facade` check, from the geometry alone.</summary>
internal static class MechanismCases
{
    public static Dictionary<string, object> Answer(string id, JsonNode inputs) =>
        id.StartsWith("spectrum", StringComparison.Ordinal) ? PublishedCases.Spectrum(inputs)
        : id == "facade-geometry" ? Geometry(inputs)
        : id.EndsWith("-check", StringComparison.Ordinal) ? Verified(inputs)
        : Describe(Run(inputs));

    // Chapter 5 takes its demand at 50 and 475 years; chapter 6, like this program, at 50.3 and 474.6.
    private static SeismicSite InWholeYears(SiteInput input)
    {
        SiteHazard site = Examples.Hazard(input);
        foreach (LimitStateSpectrum state in site.LimitStates)
        {
            state.ReturnPeriodYears = Math.Round(state.ReturnPeriodYears);
        }

        return SeismicSite.From(site);
    }

    private static Dictionary<string, object> Verified(JsonNode inputs)
    {
        var result = new MechanismResult { A0G = inputs.Number("a0"), ZM = inputs.Number("z") };
        new MechanismCheck(
            InWholeYears(PublishedCases.SiteInput(inputs["site"])),
            inputs.Number("H"),
            inputs.Whole("n_storeys")
        ).Verify(result);
        return Describe(result);
    }

    private static Dictionary<string, object> Geometry(JsonNode inputs)
    {
        CalculationSheet sheet = Check(FacadeOf(inputs));
        MechanismResult overturning = sheet.Mechanisms.Single(result => result.Id == "as-is/simple_overturning/1-2");
        MechanismResult strip = sheet.Mechanisms.Single(result => result.Id == "as-is/horizontal_bending/1-2");
        WorkTerm Term(string label) => overturning.Terms.Single(term => term.Label == label);
        WorkTerm[] piers = [.. strip.Terms.Where(term => term.Label == "pier above")];
        double ratio = strip.HingeM / (strip.EndM - strip.HingeM);
        return new()
        {
            ["W1"] = Term("wall, storey 1").ForceKn,
            ["W2"] = Term("wall, storey 2").ForceKn,
            ["yG1"] = Term("wall, storey 1").DisplacementM,
            ["yG2"] = Term("wall, storey 2").DisplacementM - Term("floor, storey 1").DisplacementM,
            ["PS1"] = Term("floor, storey 1").ForceKn,
            ["PS2"] = Term("floor, storey 2").ForceKn,
            ["P11"] = piers[0].ForceKn,
            ["P12"] = piers[1].ForceKn,
            ["P21"] = piers[2].ForceKn,
            ["P22"] = piers[3].ForceKn,
            ["d11"] = piers[0].DisplacementM,
            ["d12"] = piers[1].DisplacementM,
            ["d21"] = piers[2].DisplacementM / ratio,
            ["d22"] = piers[3].DisplacementM / ratio,
        };
    }

    private static CalculationSheet Check(FacadeCheck facade) =>
        FacadeSheet.Write(
            CheckKinds.Facade.Read(new CheckInput { Facade = facade }),
            InWholeYears(facade.Site),
            CancellationToken.None
        );

    private static MechanismResult Run(JsonNode inputs)
    {
        FacadeCheck facade = FacadeOf(inputs);
        var kind = Enum.Parse<MechanismKind>(
            inputs.Text("mechanism").Replace("search_", "").Replace("_", ""),
            ignoreCase: true
        );
        if (inputs["hinge"] is not null)
        {
            facade.Mechanisms.Add(new MechanismChoice { Kind = kind, HingeM = inputs.Number("hinge") });
        }

        string state = facade.Resisto is null ? "as-is/" : "resisto/";
        return Check(facade)
            .Mechanisms.Single(result =>
                result.Id.StartsWith(state, StringComparison.Ordinal)
                && result.Kind == kind
                && (
                    kind == MechanismKind.HorizontalBending
                        ? Math.Abs(result.BaseM - inputs.Number("strip_base")) < 1e-6
                        : result.FromStorey == inputs.Whole("from_storey")
                            && result.ToStorey == ((int?)inputs["to_storey"] ?? facade.Storeys.Count)
                )
            );
    }

    // The strips of horizontal bending are not given to the program: it finds them in the guideline's facade.
    private static FacadeCheck FacadeOf(JsonNode inputs)
    {
        FacadeCheck facade = Examples.Read<CheckInput>("facade.yaml").Facade;
        facade.ConfidenceFactor = (double?)inputs["FC"] ?? facade.ConfidenceFactor;
        facade.Site = inputs["site"] is { } site ? PublishedCases.SiteInput(site) : facade.Site;
        facade.Analysis = new AnalysisOptions { Reading = CodeReading.ResistoGuideline };
        if (inputs["wall"] is { } wall)
        {
            List<JsonNode> storeys = [.. wall.Items("storeys")];
            BracingStorey[] bracing = [.. facade.Bracing.Take(storeys.Count)];
            facade = new FacadeCheck
            {
                Site = facade.Site,
                ConfidenceFactor = facade.ConfidenceFactor,
                Analysis = facade.Analysis,
                Bracing = { bracing },
                LengthM = wall.Number("length"),
                UnitWeightKnM3 = wall.Number("unit_weight"),
                Storeys =
                {
                    storeys.Select(storey => new FacadeStorey
                    {
                        HeightM = storey.Number("height"),
                        ThicknessM = storey.Number("thickness"),
                        FloorLoadKnM = storey.Number("floor_load") / wall.Number("length"),
                    }),
                },
                Openings =
                {
                    storeys.SelectMany(
                        (storey, index) =>
                            storey
                                .Items("openings")
                                .Select(opening => new OpeningInput
                                {
                                    Storey = index + 1,
                                    OffsetM = opening.Number("x"),
                                    WidthM = opening.Number("width"),
                                    SillM = opening.Number("sill"),
                                    HeightM = opening.Number("height"),
                                })
                    ),
                },
            };
        }

        double height = facade.Storeys.Sum(storey => storey.HeightM);
        facade.Resisto = inputs["reinforcement"] is not { } steel
            ? null
            : new ResistoInput
            {
                AnchorShearKn = steel.Number("V_anchor"),
                MinAnchorsPerBody = (int?)inputs["min_anchors"] ?? 0,
                Layouts =
                {
                    new ResistoLayoutInput
                    {
                        Uprights = steel.Whole("n_vertical"),
                        ConnectionHeightsM = { steel.Numbers("connection_heights").Where(level => level <= height) },
                        ContinuousHeightsM = { steel.Numbers("continuous_heights").Where(level => level <= height) },
                        AnchorHeightsM = { steel.Numbers("anchor_heights").Where(level => level <= height) },
                        AnchorOffsetsM = { steel.Numbers("anchor_x") },
                    },
                },
            };
        return facade;
    }

    private static Dictionary<string, object> Describe(MechanismResult result)
    {
        (string Key, string Id)[] names =
        [
            ("numerator", "resisting_work_knm"),
            ("N", "resisting_work_knm"),
            ("D", "driving_work_knm"),
            ("D1", "moving_weight_kn"),
            ("D2", "second_moment_knm2"),
            ("W1", "w1_kn"),
            ("W2", "w2_kn"),
            ("yG1", "yg1_m"),
            ("yG2", "yg2_m"),
            ("n_a_min", "n_a_min"),
            ("F_rv", "f_rv_kn"),
            ("n_ro_body1", "n_ro_body1"),
            ("H", "h_kn"),
            ("F_ro", "f_ro_kn"),
            ("M_ro", "m_ro_knm"),
            ("psi", "psi"),
            ("T1", "t1_s"),
            ("Se", "se_g"),
            ("ag", "ag_g"),
        ];
        Dictionary<string, object> values = names
            .Join(result.Values, name => name.Id, value => value.Id, (name, value) => (name.Key, (object)value.Value_))
            .ToDictionary();
        double Work(string label) =>
            result
                .Terms.Where(term => term.Label.StartsWith(label, StringComparison.Ordinal))
                .Sum(term => term.ForceKn * term.DisplacementM);
        values["alpha0"] = result.Alpha0;
        values["e_star"] = result.EStar;
        values["a0"] = result.A0G;
        values["hinge"] = result.HingeM;
        values["z"] = result.ZM;
        values["dM"] = Work("Resisto corners");
        values["N_ro"] = Work("Resisto corners");
        values["N_rv"] = Work("Resisto uprights");
        foreach (
            (string state, SeismicCapacity capacity) in new[]
            {
                ("SLD", result.Sld),
                ("SLV_q2", result.Slv),
                ("SLV_q1", result.SlvQ1),
            }
        )
        {
            values[$"PGA_C_{state}"] = capacity.PgaCapacityG;
            values[$"zeta_{state}"] = capacity.ZetaE;
            values[$"TR_C_{state}"] =
                capacity.ReturnPeriodRange == TableRange.Within
                    ? capacity.ReturnPeriodYears
                    : Figures.ReturnPeriod(capacity.ReturnPeriodYears, capacity.ReturnPeriodRange).Digits;
        }

        return values;
    }
}
