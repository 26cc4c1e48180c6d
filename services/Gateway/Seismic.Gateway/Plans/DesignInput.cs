using Seismic.Assessment.Design;
using Seismic.Core.Input;
using Seismic.Files.Designs;

namespace Seismic.Gateway.Plans;

/// <summary>Checks a design's input, with the sizes and prices that are built in.</summary>
internal static class DesignInput
{
    /// <exception cref="InvalidInputException">With the problems' paths in the job.</exception>
    public static DesignFile Read(DesignJob job) =>
        DesignFile.Read(job, DesignDefaults.Sizes, DesignDefaults.IllustrativePrices);

    /// <exception cref="InvalidInputException">With the problems' lines in the files.</exception>
    public static DesignJob Read(this DesignDocuments documents, DesignBrief added, ReportOptions? report) =>
        documents.Read(added, report, building => DesignFile.ReadBuilding(building), job => Read(job));
}
