using Seismic.Tests.Cluster;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(ClusterFirst))]

namespace Seismic.Tests.Cluster;

/// <summary>
/// The cluster's tests run in a row and mostly wait, so they start first and the others run beside them.
/// </summary>
public sealed class ClusterFirst : ITestCollectionOrderer
{
    public IReadOnlyCollection<TTestCollection> OrderTestCollections<TTestCollection>(
        IReadOnlyCollection<TTestCollection> testCollections
    )
        where TTestCollection : ITestCollection =>
        [.. testCollections.OrderBy(collection => collection.TestCollectionClassName != typeof(OneCluster).FullName)];
}
