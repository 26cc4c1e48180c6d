using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Checks;
using Seismic.Core.Gravity;
using Seismic.Core.Materials;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Core.Sites;
using Seismic.LocalMechanisms.Evaluation;
using Seismic.LocalMechanisms.Facades;

namespace Seismic.LocalMechanisms;

/// <summary>The local mechanisms of a whole building, or of one facade alone.</summary>
internal static class MechanismAssessment
{
    // C8.7.1.2.1.3 asks for the factor of LC1 when the masonry's compressive strength is left out.
    public const double FactorForRigidBlocks = MasonryTable.HighestConfidenceFactor;

    /// <summary>With the static check, which takes the same walls and loads.</summary>
    public static LocalResults Run(Building building, SeismicSite site, CancellationToken cancellation)
    {
        LocalResults results =
            building.Walls.Count == 0
                ? new LocalResults()
                : Assess(
                    building.Plan.Lines.SelectMany(line => FacadeFinder.Find(building, line)),
                    building.Settings.Local,
                    new MechanismCheck(site, building.Height, building.StoreyCount),
                    illustratesAll: false,
                    cancellation
                );
        results.StaticCheck = GravityCheck.Run(building);
        if (building.Walls.Count > 0 && building.Floors.Any(floor => floor is { TiedToWalls: true, HoldsWalls: false }))
        {
            results.Warnings.Add(
                Results.Warning(
                    "tied-without-diaphragm",
                    Words.Of(
                        "mechanism.floor_no_diaphragm_cannot",
                        "A floor with no diaphragm cannot take a wall's pull to the cross walls, so it holds none though it is tied. "
                            + "Make it flexible, or give its shear_capacity_kn_m."
                    )
                )
            );
        }

        return results;
    }

    public static CalculationSheet Check(FacadeFile file, SeismicSite site, CancellationToken cancellation)
    {
        var sheet = new CalculationSheet
        {
            TitleWords = Words.Of("mechanism.local_mechanisms_facade", "Local mechanisms of a facade"),
        };
        var check = new MechanismCheck(site, file.BuildingHeight, file.BuildingStoreys);
        Add(
            sheet,
            BuildingFile.AsIs,
            Assess([LoneFacade.Build(file, null)], file.Settings, check, illustratesAll: true, cancellation)
        );
        if (file.Resisto is not null)
        {
            Add(
                sheet,
                "resisto",
                Assess([LoneFacade.Build(file, file.Resisto)], file.Settings, check, illustratesAll: true, cancellation)
            );
        }

        return sheet;
    }

    public static (string Id, string Name, SeismicCapacity Capacity)[] Capacities(MechanismResult result) =>
        result.SlvLinear is null
            ? [("sld", "SLD", result.Sld), ("slv", "SLV, q = 2", result.Slv), ("slv_q1", "SLV, q = 1", result.SlvQ1)]
            :
            [
                ("sld", "SLD", result.Sld),
                ("slv_linear", "SLV, q = 2", result.SlvLinear),
                ("slv", Words.Of("mechanism.slv_displacement", "SLV, by displacement"), result.Slv),
                ("slc", Words.Of("mechanism.slc_displacement", "SLC, by displacement"), result.Slc),
            ];

    private static LocalResults Assess(
        IEnumerable<Facade> facades,
        LocalSettings settings,
        MechanismCheck check,
        bool illustratesAll,
        CancellationToken cancellation
    )
    {
        var assessor = new FacadeAssessor(settings, check);
        var results = new LocalResults();

        // A wall that can move to either side appears twice: the weaker side stands for it.
        foreach (
            IGrouping<string, MechanismResult> sides in facades
                .SelectMany(facade => assessor.Assess(facade, cancellation))
                .GroupBy(result => result.Id)
        )
        {
            MechanismResult weaker = sides.OrderBy(result => result.Slv?.ZetaE ?? double.PositiveInfinity).First();
            if (weaker.Slv is not null)
            {
                // By displacement, the side that falls first need not be the one that starts first.
                SeismicCapacity Lowest(Func<MechanismResult, SeismicCapacity?> capacity) =>
                    sides.Select(capacity).OfType<SeismicCapacity>().OrderBy(each => each.ZetaE).First();
                (weaker.Sld, weaker.SlvQ1, weaker.Slc) = (
                    Lowest(side => side.Sld),
                    Lowest(side => side.SlvQ1),
                    Lowest(side => side.Slc)
                );
                weaker.Slo = Lowest(side => side.Slo);
                weaker.SlvLinear = weaker.SlvLinear is null ? null : Lowest(side => side.SlvLinear);
            }

            (weaker.Outcome == Outcome.NotApplicable ? results.OmittedMechanisms : results.Mechanisms).Add(weaker);
        }

        foreach (
            MechanismResult result in illustratesAll
                ? results.Mechanisms
                : results
                    .Mechanisms.OrderBy(result => SafetyIndex.Rank(result.Slv.ZetaE))
                    .DistinctBy(result => result.Kind)
        )
        {
            assessor.Illustrate(result);
        }

        results.Restraints.Add(RestraintDemands.Worst(assessor.Restraints));
        results.Warnings.Add(assessor.UnusedRules);
        results.Warnings.Add(
            results
                .Mechanisms.Where(result => result.Alpha0 <= 0)
                .Select(result =>
                    Results.Warning(
                        "static-instability",
                        Words.Of(
                            "mechanism.static_thrusts_alone_start",
                            $"The static thrusts alone start the {result.DescriptionWords}. If the wall stands, something holds it that the file leaves out."
                        )
                    )
                )
        );
        if (
            results.Mechanisms.MinBy(result => result.Slv.ZetaE) is { HingeFixed: false } weakest
            && weakest.Values.Any(value => value is { Id: "n_a_min", Value_: 0 })
        )
        {
            results.Warnings.Add(
                Results.Warning(
                    "hinge-outside-anchors",
                    Words.Of(
                        "mechanism.weakest_mechanism_hinge_m",
                        $"In the weakest mechanism, {weakest.DescriptionWords}, the hinge at {weakest.HingeM:0.00} m leaves one body with no anchor, "
                            + "so the steel does not hold it. The guideline sets no smallest body; min_anchors_per_body sets one."
                    )
                )
            );
        }

        results.Warnings.Add(KinematicWarnings.Of(settings, results.Mechanisms));
        if (settings.ConfidenceFactor < FactorForRigidBlocks && settings.Setback == HingeSetback.None)
        {
            results.Warnings.Add(
                Results.Warning(
                    "local-confidence-factor",
                    Words.Of(
                        "mechanism.mechanisms_use_fc_no",
                        $"The mechanisms use FC = {settings.ConfidenceFactor} with no limit on compressive strength, as the Resisto guideline's example does. "
                            + $"For that case the Circular asks for {FactorForRigidBlocks}: set analysis.local_confidence_factor to follow it."
                    )
                )
            );
        }

        return results;
    }

    private static void Add(CalculationSheet sheet, string state, LocalResults results)
    {
        sheet.Warnings.Add(results.Warnings.Except(sheet.Warnings).ToList());
        sheet.Values.Add(
            results
                .Restraints.Where(restraint => !restraint.HasCapacityKnM)
                .Select(restraint =>
                    Results.Value(
                        $"{state}/{Names.Short(restraint.Kind).ToLowerInvariant()}/{restraint.Storey}",
                        "F",
                        restraint.DemandKnM,
                        "kN/m",
                        Words.Of(
                            "mechanism.force_storey_must_carry",
                            $"Force that the {Words.Of(restraint.Kind)} of storey {restraint.Storey} must carry ({state})"
                        ),
                        "C8.7.1.2.1.7"
                    )
                )
        );
        foreach (MechanismResult result in results.Mechanisms.Concat(results.OmittedMechanisms))
        {
            result.Id = state + result.Id[FacadeFile.WallName.Length..];
            result.DescriptionWords = Words.Of(
                "mechanism.mechanism_assessment_parts",
                $"{result.Description.Replace($" of {FacadeFile.WallName}", "")} ({state})"
            );
            result.StandsAsWords = result.StandsAs.Replace($" of {FacadeFile.WallName}", "");
            sheet.Mechanisms.Add(result);
            if (result.Outcome == Outcome.NotApplicable)
            {
                sheet.Verifications.Add(
                    Results.Unanswered(result.Id, result.DescriptionWords, result.Outcome, result.ReasonWords, "")
                );
                continue;
            }

            sheet.Values.Add(
                result
                    .Values.Where(value => value.Id is "alpha0" or "e_star" or "a0_g" or TieDemand.Id)
                    .Select(value => new Value(value)
                    {
                        Id = $"{result.Id}/{value.Id}",
                        DescriptionWords = Words.Of(
                            "mechanism.mechanism_assessment_parts_2",
                            $"{value.DescriptionWords}: {result.DescriptionWords}"
                        ),
                    })
            );
            foreach ((string id, string name, SeismicCapacity capacity) in Capacities(result))
            {
                sheet.Verifications.Add(
                    Results.Verification(
                        $"{result.Id}/{id}",
                        Words.Of("mechanism.pga", $"PGA at {name}: {result.DescriptionWords}"),
                        capacity.PgaDemandG,
                        capacity.PgaCapacityG,
                        "g",
                        "C8.7.1.2.1"
                    )
                );
            }
        }
    }
}
