from tools.schemas.table import sequence_schema as schema

__all__ = ["schema"]
