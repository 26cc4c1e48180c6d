using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Concrete;

/// <summary>The concrete members in bending and shear under the fundamental combination, by a linear analysis with every span loaded.</summary>
internal static class StaticCheck
{
    private const string Bending = "NTC 4.1.2.3.4",
        Shear = "NTC 4.1.2.3.5";

    // NTC 4.1.2.3.4.2, m.
    private const double LeastEccentricity = 0.02;

    public static List<V1.Verification> Run(Building building)
    {
        FrameDraft draft = FrameBuilder.Build(building, building.UltimateSkeletonLoads());
        var model = new FrameModel(draft.Frame, draft.Parts);
        double[] motion = new ElasticFrame(model).Deflect(model.Gravity);
        Basic Forces(int member) => model.Laws[member].Elastic(model.Deformation(member, motion));
        List<V1.Verification> checks = [];
        for (int member = 0; member < model.MemberCount; member++)
        {
            FrameMember described = model.Frame.Members[member];
            V1.Verification Check(
                string id,
                string what,
                (double Demand, double Capacity) worst,
                string unit,
                string clause
            ) =>
                Results.Verification(
                    $"{described.Id}/{id}",
                    Words.Of("concrete_frame.static_check_parts", $"{what}: {Names.Of(described)}"),
                    worst.Demand,
                    worst.Capacity,
                    unit,
                    clause
                );
            if (model.Laws[member].Part is BeamPart beam)
            {
                Basic forces = Forces(member);
                double start = beam.Moment(forces, atEnd: false);
                double end = -beam.Moment(forces, atEnd: true);
                (double, double) ShearAt(bool atEnd, double hogging) =>
                    (Math.Abs(beam.Shear(forces, atEnd)), (hogging > 0 ? beam.Hogging : beam.Sagging).Shear.Static(0));
                checks.Add(
                    Check(
                        "hogging",
                        "Hogging",
                        (Math.Max(0, Math.Max(start, end)), beam.Hogging.Section.StaticMoment(0)),
                        "kNm",
                        Bending
                    )
                );
                checks.Add(
                    Check(
                        "sagging",
                        "Sagging",
                        (
                            Math.Max(beam.MostSagging(forces), -Math.Min(start, end)),
                            beam.Sagging.Section.StaticMoment(0)
                        ),
                        "kNm",
                        Bending
                    )
                );
                checks.Add(Check("shear", "Shear", Worst(ShearAt(false, start), ShearAt(true, end)), "kN", Shear));
            }
            else if (model.Laws[member].Part is ColumnPart deep && model.Laws[++member].Part is ColumnPart wide)
            {
                // The two planes of a column follow each other.
                Basic first = Forces(member - 1);
                Basic second = Forces(member);
                double axial = first.Axial + second.Axial;
                (double, double) ShearIn(ColumnPart plane, Basic forces) =>
                    (Math.Abs(model.Laws[member].ShearOf(forces)), plane.Law.Shear.Static(axial));
                checks.Add(
                    Check(
                        "axial",
                        Words.Of("concrete_frame.axial_force", "Axial force"),
                        (
                            Math.Abs(axial),
                            axial < 0
                                ? -deep.Law.Section.Pull(deep.Law.Section.Material.Brittle)
                                : deep.Law.BrittleSquash
                        ),
                        "kN",
                        Bending
                    )
                );
                checks.Add(
                    Biaxial(deep.Law.Section, wide.Law.Section, axial, first, second) is { } usage
                        ? Check("bending", "Biaxial bending", (usage, 1), "", "NTC [4.1.19]")
                        : Results.Unanswered(
                            $"{described.Id}/bending",
                            Words.Of("concrete_frame.biaxial_bending", $"Biaxial bending: {Names.Of(described)}"),
                            Outcome.NotVerified,
                            Words.Of("concrete_frame.axial_force_leaves_no", "the axial force leaves it no moment."),
                            "NTC [4.1.19]"
                        )
                );
                checks.Add(Check("shear", "Shear", Worst(ShearIn(deep, first), ShearIn(wide, second)), "kN", Shear));
            }
        }

        return checks;
    }

    private static (double, double) Worst(params (double Demand, double Capacity)[] checks) =>
        checks.MaxBy(check => check.Demand / check.Capacity);

    private static double? Biaxial(ConcreteSection deep, ConcreteSection wide, double axial, Basic first, Basic second)
    {
        var strength = new BiaxialStrength(
            deep.StaticMoment(axial),
            wide.StaticMoment(axial),
            axial / (deep.Area * deep.Material.Brittle.Fc)
        );
        double AtEnd(int end)
        {
            double one = Math.Abs(first.Sway + end * first.Bow);
            double other = Math.Abs(second.Sway + end * second.Bow);
            double least = LeastEccentricity * axial;
            return Math.Max(
                strength.Interaction(Math.Max(least, one), other),
                strength.Interaction(one, Math.Max(least, other))
            );
        }

        return strength.Exists ? Math.Max(AtEnd(1), AtEnd(-1)) : null;
    }
}
