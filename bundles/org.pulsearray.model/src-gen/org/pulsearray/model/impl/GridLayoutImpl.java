/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.GridLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Grid Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.GridLayoutImpl#getRows <em>Rows</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.GridLayoutImpl#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.GridLayoutImpl#getRowSpacing <em>Row Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.GridLayoutImpl#getColumnSpacing <em>Column Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.GridLayoutImpl#isCentred <em>Centred</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class GridLayoutImpl extends PlanarLayoutImpl implements GridLayout {
	/**
	 * The default value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected static final int ROWS_EDEFAULT = 4;

	/**
	 * The cached value of the '{@link #getRows() <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRows()
	 * @generated
	 * @ordered
	 */
	protected int rows = ROWS_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected static final int COLUMNS_EDEFAULT = 4;

	/**
	 * The cached value of the '{@link #getColumns() <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumns()
	 * @generated
	 * @ordered
	 */
	protected int columns = COLUMNS_EDEFAULT;

	/**
	 * The default value of the '{@link #getRowSpacing() <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowSpacing()
	 * @generated
	 * @ordered
	 */
	protected static final double ROW_SPACING_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLength(), "30 mm")).doubleValue();

	/**
	 * The cached value of the '{@link #getRowSpacing() <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRowSpacing()
	 * @generated
	 * @ordered
	 */
	protected double rowSpacing = ROW_SPACING_EDEFAULT;

	/**
	 * The default value of the '{@link #getColumnSpacing() <em>Column Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumnSpacing()
	 * @generated
	 * @ordered
	 */
	protected static final double COLUMN_SPACING_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLength(), "30 mm")).doubleValue();

	/**
	 * The cached value of the '{@link #getColumnSpacing() <em>Column Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getColumnSpacing()
	 * @generated
	 * @ordered
	 */
	protected double columnSpacing = COLUMN_SPACING_EDEFAULT;

	/**
	 * The default value of the '{@link #isCentred() <em>Centred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCentred()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CENTRED_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isCentred() <em>Centred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCentred()
	 * @generated
	 * @ordered
	 */
	protected boolean centred = CENTRED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GridLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.GRID_LAYOUT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getRows() {
		return rows;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRows(int newRows) {
		int oldRows = rows;
		rows = newRows;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GRID_LAYOUT__ROWS, oldRows, rows));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getColumns() {
		return columns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumns(int newColumns) {
		int oldColumns = columns;
		columns = newColumns;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GRID_LAYOUT__COLUMNS, oldColumns, columns));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRowSpacing() {
		return rowSpacing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRowSpacing(double newRowSpacing) {
		double oldRowSpacing = rowSpacing;
		rowSpacing = newRowSpacing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GRID_LAYOUT__ROW_SPACING, oldRowSpacing, rowSpacing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getColumnSpacing() {
		return columnSpacing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setColumnSpacing(double newColumnSpacing) {
		double oldColumnSpacing = columnSpacing;
		columnSpacing = newColumnSpacing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GRID_LAYOUT__COLUMN_SPACING, oldColumnSpacing, columnSpacing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCentred() {
		return centred;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentred(boolean newCentred) {
		boolean oldCentred = centred;
		centred = newCentred;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GRID_LAYOUT__CENTRED, oldCentred, centred));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.GRID_LAYOUT__ROWS:
				return getRows();
			case ModelPackage.GRID_LAYOUT__COLUMNS:
				return getColumns();
			case ModelPackage.GRID_LAYOUT__ROW_SPACING:
				return getRowSpacing();
			case ModelPackage.GRID_LAYOUT__COLUMN_SPACING:
				return getColumnSpacing();
			case ModelPackage.GRID_LAYOUT__CENTRED:
				return isCentred();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.GRID_LAYOUT__ROWS:
				setRows((Integer)newValue);
				return;
			case ModelPackage.GRID_LAYOUT__COLUMNS:
				setColumns((Integer)newValue);
				return;
			case ModelPackage.GRID_LAYOUT__ROW_SPACING:
				setRowSpacing((Double)newValue);
				return;
			case ModelPackage.GRID_LAYOUT__COLUMN_SPACING:
				setColumnSpacing((Double)newValue);
				return;
			case ModelPackage.GRID_LAYOUT__CENTRED:
				setCentred((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.GRID_LAYOUT__ROWS:
				setRows(ROWS_EDEFAULT);
				return;
			case ModelPackage.GRID_LAYOUT__COLUMNS:
				setColumns(COLUMNS_EDEFAULT);
				return;
			case ModelPackage.GRID_LAYOUT__ROW_SPACING:
				setRowSpacing(ROW_SPACING_EDEFAULT);
				return;
			case ModelPackage.GRID_LAYOUT__COLUMN_SPACING:
				setColumnSpacing(COLUMN_SPACING_EDEFAULT);
				return;
			case ModelPackage.GRID_LAYOUT__CENTRED:
				setCentred(CENTRED_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.GRID_LAYOUT__ROWS:
				return rows != ROWS_EDEFAULT;
			case ModelPackage.GRID_LAYOUT__COLUMNS:
				return columns != COLUMNS_EDEFAULT;
			case ModelPackage.GRID_LAYOUT__ROW_SPACING:
				return rowSpacing != ROW_SPACING_EDEFAULT;
			case ModelPackage.GRID_LAYOUT__COLUMN_SPACING:
				return columnSpacing != COLUMN_SPACING_EDEFAULT;
			case ModelPackage.GRID_LAYOUT__CENTRED:
				return centred != CENTRED_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (rows: ");
		result.append(rows);
		result.append(", columns: ");
		result.append(columns);
		result.append(", rowSpacing: ");
		result.append(rowSpacing);
		result.append(", columnSpacing: ");
		result.append(columnSpacing);
		result.append(", centred: ");
		result.append(centred);
		result.append(')');
		return result.toString();
	}

} //GridLayoutImpl
