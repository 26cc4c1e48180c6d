using Seismic.Core.Input;
using Seismic.Core.Materials;

namespace Seismic.Core.Checks;

internal static class StrengthsFile
{
    public static ConcreteMaterial? Read(Google.Protobuf.IMessage _, Fields check) =>
        check.IfSound(
            ConcreteMaterial.Read(check.Child("material"), check.Number("confidence_factor", Bounds.ConfidenceFactor))
        );
}
