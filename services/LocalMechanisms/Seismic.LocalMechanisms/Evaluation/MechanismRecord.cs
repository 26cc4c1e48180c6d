using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>Writes a mechanism's virtual work into its result.</summary>
internal static class MechanismRecord
{
    private static readonly Words ResistingWork = Words.Of(
        "mechanism.work_resists_motion",
        "Work that resists the motion"
    );
    private static readonly Words DrivingWork = Words.Of(
        "mechanism.work_weights_turned_sideways",
        "Work of the weights turned sideways"
    );
    private static readonly Words Multiplier = Words.Of("mechanism.activation_multiplier", "Activation multiplier");
    private static readonly Words MovingWeight = Words.Of(
        "mechanism.weight_moves_sideways",
        "Weight that moves sideways"
    );
    private static readonly Words SecondMoment = Words.Of("mechanism.second_moment", "Its second moment");
    private static readonly Words ParticipatingMass = Words.Of(
        "mechanism.participating_mass_fraction",
        "Participating mass fraction"
    );
    private static readonly Words ConfidenceFactor = Words.Of("mechanism.confidence_factor", "Confidence factor");
    private static readonly Words Activation = Words.Of(
        "mechanism.spectral_acceleration_activation",
        "Spectral acceleration at activation"
    );

    /// <summary>Sets α0, e* and a0, with the terms behind them.</summary>
    public static void Write(MechanismResult result, VirtualWork work, double confidenceFactor, Clause clause)
    {
        result.Alpha0 = work.Multiplier;
        result.EStar = work.ParticipatingMass;
        result.A0G = LinearKinematics.Acceleration(work.Multiplier, work.ParticipatingMass, confidenceFactor);
        result.Terms.Add(work.Terms);
        result.Values.Add([
            Results.Value(
                "resisting_work_knm",
                "Ls",
                work.Resisting,
                "kNm",
                ResistingWork,
                clause,
                "Σ W δy + Σ R δ − Σ F δ"
            ),
            Results.Value("driving_work_knm", "Lr", work.Driving, "kNm", DrivingWork, clause, "Σ W δx"),
            Results
                .Value("alpha0", "α0", result.Alpha0, "", Multiplier, LinearKinematics.MultiplierSource, "Ls / Lr")
                .With($"{work.Resisting} / {work.Driving}"),
            Results.Value(
                "moving_weight_kn",
                "ΣW",
                work.MovingWeight,
                "kN",
                MovingWeight,
                LinearKinematics.OscillatorSource
            ),
            Results.Value(
                "second_moment_knm2",
                "ΣWδx²",
                work.SecondMoment,
                "kNm²",
                SecondMoment,
                LinearKinematics.OscillatorSource
            ),
            Results
                .Value(
                    "e_star",
                    "e*",
                    result.EStar,
                    "",
                    ParticipatingMass,
                    LinearKinematics.OscillatorSource,
                    "Lr² / (ΣW · ΣWδx²)"
                )
                .With($"{work.Driving}² / ({work.MovingWeight} · {work.SecondMoment})"),
            Results.Value(
                "confidence_factor",
                "FC",
                confidenceFactor,
                "",
                ConfidenceFactor,
                Circolare.Section("C8.5.4")
            ),
            Results
                .Value("a0_g", "a0", result.A0G, "g", Activation, LinearKinematics.OscillatorSource, "α0 / (e* FC)")
                .With($"{Math.Max(0, work.Multiplier)} / ({result.EStar} · {confidenceFactor})"),
        ]);
    }

    /// <summary>Names the terms, and adds the long sums and the indices of a verified mechanism.</summary>
    public static void WorkThrough(MechanismResult result)
    {
        foreach ((int index, WorkTerm term) in result.Terms.Index())
        {
            char letter = term.Kind switch
            {
                WorkTermKind.Weight => 'W',
                WorkTermKind.Thrust => 'F',
                _ => 'R',
            };
            term.Symbol = $"{letter}{index + 1}";
        }

        void Sum(string id, Func<WorkTerm, double> share) =>
            result.Values.Single(value => value.Id == id).WithSum(result.Terms.Select(share));
        Sum("resisting_work_knm", term => term.ResistingWorkKnm);
        Sum("driving_work_knm", term => term.DrivingWorkKnm);
        Sum("moving_weight_kn", term =>
            term.Kind == WorkTermKind.Weight && term.DisplacementM > Interval.Tolerance ? term.ForceKn : 0
        );
        Sum("second_moment_knm2", term => term.DrivingWorkKnm * term.DisplacementM);
        result.Values.Add(MechanismCheck.Indices(result));
    }
}
