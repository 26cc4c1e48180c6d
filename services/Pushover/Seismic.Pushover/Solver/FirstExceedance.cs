using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.Pushover.Solver;

/// <summary>Follows the highest demand over capacity of all the members, step by step, until it reaches 1.</summary>
internal sealed class FirstExceedance
{
    // Among members that only rounding parts, the first is named.
    private const double Margin = 1e-9;

    private (double Usage, FailureKind Kind, int Member) _worst;
    private double _before;

    public FirstFailure? First { get; private set; }

    public void Add(double usage, FailureKind kind, int member)
    {
        if (usage > _worst.Usage + Margin)
        {
            _worst = (usage, kind, member);
        }
    }

    public void EndStep(Interval travel, Frame frame)
    {
        if (First is null && _worst.Usage >= 1)
        {
            FrameMember member = frame.Members[_worst.Member];
            First = new FirstFailure
            {
                Kind = _worst.Kind,
                Member = member.Id,
                DescriptionWords = Describe(_worst.Kind, Names.Of(member)),
                DisplacementM = travel.Start + travel.Length * (1 - _before) / (_worst.Usage - _before),
            };
        }

        _before = _worst.Usage;
        _worst = default;
    }

    private static Words Describe(FailureKind kind, Words member) =>
        kind is FailureKind.JointTension or FailureKind.JointCompression
            ? Words.Of("concrete_frame.failure_of_joint", $"{Words.Of(kind)} at {member}")
            : Words.Of("concrete_frame.failure_of_member", $"{Words.Of(kind)} at {member}");
}
