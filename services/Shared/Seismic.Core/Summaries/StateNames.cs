using Seismic.Core.Messages;

namespace Seismic.Core.Summaries;

internal static class StateNames
{
    /// <summary>
    /// The first state is the building as it is. A retrofit keeps the name that the engineer gave it.
    /// </summary>
    public static Words NameOf(this AssessmentResult result, StateResult state) =>
        ReferenceEquals(state, result.States[0]) ? AsIs : Words.Name(state.Name);

    public static Words AsIs => Words.Of("summary.as_is", "as-is");
}
