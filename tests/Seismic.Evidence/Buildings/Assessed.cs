using Seismic.Assessment.Verdicts;
using Seismic.Core.BuildingFiles;

namespace Seismic.Evidence.Buildings;

/// <summary>Finished jobs, from the engines called directly.</summary>
internal static class Assessed
{
    private static readonly Lazy<GetJobResponse> HouseJob = new(() => Job(Examples.House));

    /// <summary>Shared between tests: clone it to change it.</summary>
    public static GetJobResponse House => HouseJob.Value;

    public static GetJobResponse Job(BuildingInput input, AssessmentScope scope = AssessmentScope.Unspecified) =>
        new()
        {
            Job = new Job { Id = "job" },
            Input = new JobInput
            {
                Assessment = new AssessmentJob { Building = input, Scope = scope },
            },
            Result = new JobResult
            {
                Assessment = AssessmentAssembler.Assemble(
                    input,
                    BuildingFile.Read(input),
                    Examples.Hazard(input.Site),
                    scope,
                    state =>
                        [
                            new TaskOutput
                            {
                                Local =
                                    scope == AssessmentScope.Global ? new LocalResults() : Examples.Local(input, state),
                            },
                            new TaskOutput
                            {
                                Global =
                                    scope == AssessmentScope.Local
                                        ? new GlobalResults()
                                        : Examples.Global(input, state),
                            },
                        ]
                ),
            },
        };
}
