using Seismic.Core.Input;

namespace Seismic.Core.Members;

[Obsolete("use Interlock, and InterlockFriction.ArmShare", DiagnosticId = "WORDS01")]
internal sealed record Teeth(Interlock Interlock)
{
    public const double ArmShare = InterlockFriction.ArmShare;

    public static Teeth Read(Fields toothing) => new(Interlock.Read(toothing));

    public double Friction(double height, double weightPerArea) => Interlock.Friction(height, weightPerArea);
}
