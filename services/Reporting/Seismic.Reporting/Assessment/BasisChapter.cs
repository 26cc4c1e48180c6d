using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>The codes, the kind of analysis and the software (NTC 10.2.1).</summary>
internal static class BasisChapter
{
    private static readonly Words[] Codes =
    [
        Words.Of("report.code_ntc", "NTC 2018: Norme tecniche per le costruzioni, the decree of 17 January 2018."),
        Words.Of("report.code_circolare", "Circolare 7/2019, of 21 January 2019. Its clauses start with C."),
        Words.Of(
            "report.code_risk_class",
            "D.M. 58/2017, Allegato A, as replaced by D.M. 65/2017, for the risk class."
        ),
        Words.Of(
            "report.code_resisto",
            "The design guideline of the Resisto 5.9 system (2022), for the kinematic chains and the steel "
                + "frame. It is cited as Resisto."
        ),
    ];

    private static readonly Words[] Local =
    [
        Words.Of(
            "report.local_mechanisms_linear_kinematic",
            "Local mechanisms: linear kinematic analysis (C8.7.1.2.1). A masonry wall that is poorly tied "
                + "falls out of its plane before the building works as a box, so each wall is taken as a chain of "
                + "rigid bodies, and solved by virtual work."
        ),
    ];

    private static readonly Words[] NonLinear =
    [
        Words.Of(
            "report.non_linear_kinematic_analysis",
            "Non-linear kinematic analysis (C8.7.1.2.1.8) then follows the bodies through finite rotations, "
                + "and compares the displacement that they can take with the earthquake's demand."
        ),
    ];

    private static readonly Words[] Global =
    [
        Words.Of(
            "report.basis_masonry_frame",
            "Global response: non-linear static analysis of an equivalent frame (NTC 7.3.4.2, C8.7.1.3.1), "
                + "because masonry cracks early and sheds its load from pier to pier. Piers and spandrels are "
                + "elastic-plastic beams with drift limits, which resist in the plane of their wall."
        ),
        Words.Of(
            "report.load_paths_masonry",
            "Load paths: the weights first, then horizontal forces that grow under displacement control, in "
                + "both senses of each direction, with force patterns from both groups of NTC 7.3.4.2 and, for a "
                + "building that acts as a whole, the accidental eccentricity on either side. Each curve is "
                + "verified by the N2 method (C7.3.4.2)."
        ),
        Words.Of(
            "report.frame_no_second_order",
            "The frame has no second-order effects, no foundation compliance and no static thrusts. "
                + "Foundations, floors under vertical loads and non-structural parts are not verified here."
        ),
    ];

    public static Block[] Compose(Subject subject, GetJobResponse job) =>
        [
            subject.Heading(Words.Of("report.basis_assessment", "Basis of the assessment")),
            subject.Heading(Words.Of("report.codes_guidelines", "Codes and guidelines"), 2),
            new Bullets([.. Codes.Select(subject.Language.Say)]),
            subject.Heading(Words.Of("report.kind_analysis", "Kind of analysis"), 2),
            .. Analyses(subject).Select(subject.Text),
            subject.Text(
                Words.Of(
                    "report.limit_states_slo_operation",
                    "The limit states are SLO (operation), SLD (damage), SLV (life safety) and SLC (collapse "
                        + "prevention). At each, ζE is the peak ground acceleration that brings the building to "
                        + "it, PGA,C, over the one that the code asks for, PGA,D (NTC 8.3)."
                )
            ),
            .. Software(subject, job),
        ];

    public static Block[] Software(Subject subject, GetJobResponse job) =>
        [
            subject.Heading(
                Words.Of("report.origin_characteristics_software", "Origin and characteristics of the software"),
                2
            ),
            Provenance.Software(subject.Language, job, subject.Result.Software, subject.Result.InputSha256),
            subject.Text(
                Words.Of(
                    "report.program_manual_gives_methods",
                    "The program's manual gives its methods, their limits, and solved cases with their input "
                        + "files. The same input and version give the same results."
                )
            ),
        ];

    private static List<Words> Analyses(Subject subject)
    {
        List<Words> paragraphs = [];
        if (subject.HasLocal && subject.HasMasonry)
        {
            paragraphs.AddRange(Local);
        }

        if (subject.HasNonLinearKinematics)
        {
            paragraphs.AddRange(NonLinear);
        }

        if (subject.HasGlobal)
        {
            paragraphs.AddRange(subject.HasConcrete ? ConcreteChapter.Basis : Global);
        }

        return paragraphs;
    }
}
