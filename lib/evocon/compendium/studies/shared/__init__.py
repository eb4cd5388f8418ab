"""Settings and measurements that several studies use."""
