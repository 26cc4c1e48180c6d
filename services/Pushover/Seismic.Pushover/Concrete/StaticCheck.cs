using Seismic.Codes;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Buildings;
using Seismic.Core.Concrete;
using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Meshing;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Concrete;

/// <summary>
/// The concrete members in bending and shear under the fundamental combination, by a linear analysis with every span
/// loaded.
/// </summary>
internal static class StaticCheck
{
    private static readonly Clause BendingSource = Ntc.Section("4.1.2.3.4");
    private static readonly Clause ShearSource = Ntc.Section("4.1.2.3.5");
    private static readonly Clause BiaxialSource = Ntc.Equation("4.1.19");

    public static List<V1.Verification> Run(Building building)
    {
        FrameDraft draft = FrameBuilder.Build(building, building.UltimateSkeletonLoads());
        var model = new FrameModel(draft.Frame, draft.Parts);
        double[] motion = new ElasticFrame(model).Deflect(model.Gravity);
        Basic Forces(int member) => model.Laws[member].Elastic(model.Deformation(member, motion));
        ColumnPlane Plane(int member, ColumnPart part) =>
            new(part.Law, Forces(member), Math.Abs(model.Laws[member].ShearOf(Forces(member))));

        List<V1.Verification> checks = [];
        for (int index = 0; index < model.MemberCount; index++)
        {
            FrameMember member = model.Frame.Members[index];
            if (model.Laws[index].Part is BeamPart beam)
            {
                checks.AddRange(OfBeam(member, beam, Forces(index)));
            }
            else if (model.Laws[index].Part is ColumnPart deep && model.Laws[index + 1].Part is ColumnPart wide)
            {
                // The two planes of a column follow each other.
                checks.AddRange(OfColumn(member, Plane(index, deep), Plane(index + 1, wide)));
                index++;
            }
        }

        return checks;
    }

    private static IEnumerable<V1.Verification> OfBeam(FrameMember member, BeamPart beam, Basic forces)
    {
        // Positive in hogging.
        double start = beam.Moment(forces, atEnd: false);
        double end = -beam.Moment(forces, atEnd: true);

        yield return Results.Verification(
            $"{member.Id}/hogging",
            Words.Of("concrete_frame.hogging_of_member", $"Hogging: {Names.Of(member)}"),
            Math.Max(0, Math.Max(start, end)),
            beam.Hogging.Section.StaticMoment(0),
            "kNm",
            BendingSource
        );
        yield return Results.Verification(
            $"{member.Id}/sagging",
            Words.Of("concrete_frame.sagging_of_member", $"Sagging: {Names.Of(member)}"),
            Math.Max(beam.MostSagging(forces), -Math.Min(start, end)),
            beam.Sagging.Section.StaticMoment(0),
            "kNm",
            BendingSource
        );

        (double, double) ShearAt(bool atEnd, double hogging)
        {
            SectionLaw law = hogging > 0 ? beam.Hogging : beam.Sagging;
            return (Math.Abs(beam.Shear(forces, atEnd)), law.Shear.Static(0));
        }

        yield return WorstShear(member, ShearAt(atEnd: false, start), ShearAt(atEnd: true, end));
    }

    private static IEnumerable<V1.Verification> OfColumn(FrameMember member, ColumnPlane deep, ColumnPlane wide)
    {
        double axial = deep.Forces.Axial + wide.Forces.Axial;
        ConcreteSection section = deep.Law.Section;
        double axialStrength = axial < 0 ? -section.Pull(section.Material.Brittle) : deep.Law.BrittleSquash;
        Words axialForce = Words.Of("concrete_frame.axial_force_of_member", $"Axial force: {Names.Of(member)}");
        yield return Results.Verification(
            $"{member.Id}/axial",
            axialForce,
            Math.Abs(axial),
            axialStrength,
            "kN",
            BendingSource
        );

        Words bending = Words.Of("concrete_frame.biaxial_bending", $"Biaxial bending: {Names.Of(member)}");
        if (Biaxial(section, wide.Law.Section, axial, deep.Forces, wide.Forces) is { } usage)
        {
            yield return Results.Verification($"{member.Id}/bending", bending, usage, 1, "", BiaxialSource);
        }
        else
        {
            Words reason = Words.Of("concrete_frame.no_moment_left", "the axial force leaves it no moment.");
            yield return Results.Unanswered(
                $"{member.Id}/bending",
                bending,
                Outcome.NotVerified,
                reason,
                BiaxialSource
            );
        }

        yield return WorstShear(
            member,
            (deep.Shear, deep.Law.Shear.Static(axial)),
            (wide.Shear, wide.Law.Shear.Static(axial))
        );
    }

    private static V1.Verification WorstShear(FrameMember member, params (double Demand, double Capacity)[] checks)
    {
        (double demand, double capacity) = checks.MaxBy(check => check.Demand / check.Capacity);
        Words description = Words.Of("concrete_frame.shear_of_member", $"Shear: {Names.Of(member)}");
        return Results.Verification($"{member.Id}/shear", description, demand, capacity, "kN", ShearSource);
    }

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
            double least = ColumnEccentricity.Least * axial;
            return Math.Max(
                strength.Interaction(Math.Max(least, one), other),
                strength.Interaction(one, Math.Max(least, other))
            );
        }

        return strength.Exists ? Math.Max(AtEnd(1), AtEnd(-1)) : null;
    }

    private readonly record struct ColumnPlane(SectionLaw Law, Basic Forces, double Shear);
}
