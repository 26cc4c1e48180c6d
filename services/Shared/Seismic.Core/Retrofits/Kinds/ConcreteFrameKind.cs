using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Core.Retrofits.Kinds;

/// <summary>An intervention on concrete frames.</summary>
internal abstract class ConcreteFrameKind : RetrofitKind
{
    // R3 is computed for masonry only.
    public sealed override P100Credit CreditInP100(Intervention intervention, int level) => P100Credit.NoneFor(Name);

    public sealed override void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields)
    {
        if (retrofit.AsIs.Skeleton is { } skeleton)
        {
            Strengthen(retrofit, skeleton, intervention, fields);
        }
        else
        {
            fields.Problem("", Words.Of("retrofit.frames_needed", "needs a building with `concrete` frames."));
        }
    }

    protected static bool HasJacket(Column column) => column.Section is { Cage: not null } or { IsJacketed: true };

    /// <param name="skeleton">The frames as they are.</param>
    protected abstract void Strengthen(
        RetrofitDraft retrofit,
        Skeleton skeleton,
        Intervention intervention,
        Fields fields
    );
}
